<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.tariffs" location="model/tariffs.ecore"/>
  </extension>

  <extension point="org.millwright.model.tables">
    <tables kind="casting" type="urn:plugin:com.example.tariffs#Tariffs"/>
  </extension>

  <extension point="org.millwright.optimise.customisations">
    <customisation kind="casting" class="com.example.tariffs.PeakElectricity"/>
  </extension>
</plugin>
