<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.suppliers" location="model/suppliers.ecore"/>
  </extension>

  <extension point="org.millwright.model.columns">
    <columns kind="glaze" table="materials" type="urn:plugin:com.example.suppliers#Sourcing"/>
    <columns kind="glaze" table="study" type="urn:plugin:com.example.suppliers#SourcingPolicy"/>
  </extension>

  <extension point="org.millwright.optimise.customisations">
    <customisation kind="glaze" class="com.example.suppliers.SupplierLimits"/>
  </extension>

  <extension point="org.millwright.optimise.solvers">
    <solver id="glaze.today" kind="glaze" class="com.example.suppliers.TodaySolver"
        description="Keeps today's recipe, if it is within the limits." workUnit="recipes"/>
  </extension>
</plugin>
