<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.workbench.pages">
    <page id="org.millwright.workbench.tables" label="%page.tables" rank="30"
        icon="platform:/plugin/org.millwright.workbench/icons/table.svg"
        class="org.millwright.workbench.grid.TablesPage$Provider"/>
  </extension>
</plugin>
