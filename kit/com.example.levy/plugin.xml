<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.levy" location="model/levy.ecore"/>
  </extension>

  <extension point="org.millwright.model.columns">
    <columns kind="planning" table="products" type="urn:plugin:com.example.levy#Emission"/>
    <columns kind="planning" table="study" type="urn:plugin:com.example.levy#Levy"/>
  </extension>

  <extension point="org.millwright.optimise.customisations">
    <customisation kind="planning" class="com.example.levy.CarbonLevy"/>
  </extension>

  <extension point="org.millwright.model.migrations">
    <migration metamodel="urn:plugin:com.example.levy" from="1" class="com.example.levy.GramsToKilograms"/>
  </extension>
</plugin>
