<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.workbench.pages">
    <page id="org.millwright.workbench.diagram" label="Diagram" rank="10"
        icon="platform:/plugin/org.millwright.workbench/icons/diagram.svg"
        class="org.millwright.workbench.diagram.DiagramPage$Provider"/>
    <page id="org.millwright.workbench.gantt" label="Gantt" rank="50"
        icon="platform:/plugin/org.millwright.workbench/icons/gantt.svg"
        class="org.millwright.workbench.gantt.GanttPage$Provider"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.millwright.workbench.exportDiagram" name="Diagram…"
        defaultHandler="org.millwright.workbench.diagram.ExportDiagram"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.millwright.workbench.exportMenu">
      <command commandId="org.millwright.workbench.exportDiagram"/>
    </menuContribution>
  </extension>
</plugin>
