<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="columns" name="Added Columns" schema="schema/columns.exsd"/>
  <extension-point id="migrations" name="Model File Migrations" schema="schema/migrations.exsd"/>
  <extension-point id="tables" name="Added Tables" schema="schema/tables.exsd"/>
  <extension-point id="units" name="Added Units" schema="schema/units.exsd"/>

  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:millwright:core" class="org.millwright.model.core.CorePackage" genModel="model/core.genmodel"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.setting_delegate">
    <factory uri="urn:millwright:stored" class="org.millwright.model.internal.StoredElsewhere"/>
  </extension>
</plugin>
