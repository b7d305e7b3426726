<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.millwright.sirius.ui.open" name="Open in Sirius" defaultHandler="org.millwright.sirius.ui.OpenInSirius"/>
    <command id="org.millwright.sirius.ui.arrange" name="Arrange in Lanes" defaultHandler="org.millwright.sirius.ui.ArrangeInLanes"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.millwright.workbench.studyMenu?endof=study1">
      <command commandId="org.millwright.sirius.ui.open"/>
      <command commandId="org.millwright.sirius.ui.arrange"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.millwright.workbench.perspective">
      <view id="org.eclipse.ui.views.PropertySheet" relative="org.eclipse.ui.editorss" relationship="bottom" ratio="0.7" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
