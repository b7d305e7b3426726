<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.workbench.pages">
    <page id="org.millwright.workbench.diagram" label="%page.diagram" rank="10"
        icon="platform:/plugin/org.millwright.workbench/icons/diagram.svg"
        class="org.millwright.workbench.diagram.DiagramPage$Provider"/>
    <page id="org.millwright.workbench.gantt" label="%page.gantt" rank="50"
        icon="platform:/plugin/org.millwright.workbench/icons/gantt.svg"
        class="org.millwright.workbench.gantt.GanttPage$Provider"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.millwright.workbench.exportDiagram" name="%command.diagram"
        defaultHandler="org.millwright.workbench.diagram.ExportDiagram"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.millwright.workbench.exportMenu">
      <command commandId="org.millwright.workbench.exportDiagram"/>
    </menuContribution>
  </extension>
</plugin>
