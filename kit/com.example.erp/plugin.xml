<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.tables.exporters">
    <exporter extension="erp" label="Production orders" kind="planning" class="com.example.erp.ProductionOrders"/>
  </extension>
</plugin>
