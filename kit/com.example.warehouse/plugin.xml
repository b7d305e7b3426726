<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.warehouse" location="model/warehouse.ecore"/>
  </extension>

  <extension point="org.millwright.model.columns">
    <columns kind="planning" table="products" type="urn:plugin:com.example.warehouse#Packing"/>
    <columns kind="planning" table="study" type="urn:plugin:com.example.warehouse#Warehouse"/>
  </extension>

  <extension point="org.millwright.optimise.customisations">
    <customisation kind="planning" class="com.example.warehouse.PalletLimit"/>
  </extension>
</plugin>
