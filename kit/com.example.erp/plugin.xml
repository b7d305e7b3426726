<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.erp" location="model/erp.ecore"/>
  </extension>

  <extension point="org.millwright.tables.exporters">
    <exporter extension="erp" label="Production orders" kind="planning" class="com.example.erp.ProductionOrders"/>
  </extension>

  <extension point="org.millwright.model.columns">
    <columns kind="planning" table="products" type="urn:plugin:com.example.erp#Order"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="com.example.erp.book" name="Book the Orders" defaultHandler="com.example.erp.BookOrders"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.millwright.workbench.studyMenu?endof=commands">
      <command commandId="com.example.erp.book"/>
    </menuContribution>
  </extension>
</plugin>
