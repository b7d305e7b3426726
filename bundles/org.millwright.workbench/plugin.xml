<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Editor Pages" schema="schema/pages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.millwright.workbench.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Millwright" application="org.millwright.workbench.application">
      <property name="appName" value="Millwright"/>
      <property name="windowImages" value="icons/logo.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.millwright.workbench.perspective" name="Millwright" class="org.millwright.workbench.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.millwright.workbench.studyEditor" name="Study" icon="icons/study.svg"
        class="org.millwright.workbench.editor.StudyEditor"/>
    <editor id="org.millwright.workbench.welcome" name="Welcome" icon="icons/home.svg"
        class="org.millwright.workbench.start.WelcomeEditor"/>
  </extension>

  <extension point="org.millwright.workbench.pages">
    <page id="org.millwright.workbench.settings" label="Settings" rank="20" icon="icons/settings.svg"
        class="org.millwright.workbench.editor.SettingsPage$Provider"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.millwright.workbench.studies" name="Studies" icon="icons/folder.svg"
        class="org.millwright.workbench.views.StudiesView"/>
    <view id="org.millwright.workbench.outline" name="Outline" icon="icons/outline.svg"
        class="org.millwright.workbench.views.OutlineView"/>
    <view id="org.millwright.workbench.properties" name="Properties" icon="icons/settings.svg"
        class="org.millwright.workbench.views.PropertiesView"/>
    <view id="org.millwright.workbench.problems" name="Problems" icon="icons/problems.svg"
        class="org.millwright.workbench.views.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.millwright.workbench.new" name="New Study…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:NEW"/>
    <command id="org.millwright.workbench.open" name="Open…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:OPEN"/>
    <command id="org.millwright.workbench.import" name="Import…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:IMPORT"/>
    <command id="org.millwright.workbench.addFolder" name="Add Folder to Studies…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:ADD_FOLDER"/>
    <command id="org.millwright.workbench.save" name="Save"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SAVE"/>
    <command id="org.millwright.workbench.saveAs" name="Save As…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SAVE_AS"/>
    <command id="org.millwright.workbench.exportReport" name="Report…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:EXPORT_REPORT"/>
    <command id="org.millwright.workbench.exportResults" name="Results as Workbook…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:EXPORT_RESULTS"/>
    <command id="org.millwright.workbench.exportStudy" name="Study as Workbook…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:EXPORT_STUDY"/>
    <command id="org.millwright.workbench.useShared" name="Use a Shared File…"
        defaultHandler="org.millwright.workbench.commands.SharingCommands$Use"/>
    <command id="org.millwright.workbench.openShared" name="Open the Shared File"
        defaultHandler="org.millwright.workbench.commands.SharingCommands$Open"/>
    <command id="org.millwright.workbench.extractShared" name="Extract to a Shared File…"
        defaultHandler="org.millwright.workbench.commands.SharingCommands$Extract"/>
    <command id="org.millwright.workbench.flatten" name="Stop Using Shared Files"
        defaultHandler="org.millwright.workbench.commands.SharingCommands$Flatten"/>
    <command id="org.millwright.workbench.undo" name="Undo"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:UNDO"/>
    <command id="org.millwright.workbench.redo" name="Redo"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:REDO"/>
    <command id="org.millwright.workbench.optimise" name="Optimise"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:OPTIMISE"/>
    <command id="org.millwright.workbench.stop" name="Stop"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:STOP"/>
    <command id="org.millwright.workbench.sweep" name="Sweep…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SWEEP"/>
    <command id="org.millwright.workbench.solveScenarios" name="Solve All Scenarios"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SOLVE_SCENARIOS"/>
    <command id="org.millwright.workbench.solverOptions" name="Solver Options…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SOLVER_OPTIONS"/>
    <command id="org.millwright.workbench.link" name="Link a Workbook…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:LINK"/>
    <command id="org.millwright.workbench.refresh" name="Refresh…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:REFRESH"/>
    <command id="org.millwright.workbench.showResults" name="Show Results"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SHOW_RESULTS"/>
    <command id="org.millwright.workbench.showStudies" name="Studies"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SHOW_STUDIES"/>
    <command id="org.millwright.workbench.showOutline" name="Outline"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SHOW_OUTLINE"/>
    <command id="org.millwright.workbench.showProperties" name="Properties"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SHOW_PROPERTIES"/>
    <command id="org.millwright.workbench.showProblems" name="Problems"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:SHOW_PROBLEMS"/>
    <command id="org.millwright.workbench.resetLayout" name="Reset Layout"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:RESET_LAYOUT"/>
    <command id="org.millwright.workbench.theme" name="Switch Light and Dark"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:THEME"/>
    <command id="org.millwright.workbench.welcome" name="Welcome"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:WELCOME"/>
    <command id="org.millwright.workbench.manual" name="Manual"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:MANUAL"/>
    <command id="org.millwright.workbench.plugIns" name="Plug-ins…"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:PLUG_INS"/>
    <command id="org.millwright.workbench.about" name="About Millwright"
        defaultHandler="org.millwright.workbench.commands.CommandHandler:ABOUT"/>
  </extension>

  <!-- With no parent, the scheme has none of the keys of an IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.millwright.workbench.keys" name="Millwright"/>
    <key sequence="F1" commandId="org.millwright.workbench.manual" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+N" commandId="org.millwright.workbench.new" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+O" commandId="org.millwright.workbench.open" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+S" commandId="org.millwright.workbench.save" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+M2+S" commandId="org.millwright.workbench.saveAs" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+E" commandId="org.millwright.workbench.exportReport" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+Z" commandId="org.millwright.workbench.undo" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+Y" commandId="org.millwright.workbench.redo" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.millwright.workbench.keys"/>
    <key sequence="F5" commandId="org.millwright.workbench.optimise" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M2+F5" commandId="org.millwright.workbench.stop" schemeId="org.millwright.workbench.keys"/>
    <key sequence="F6" commandId="org.millwright.workbench.solveScenarios" schemeId="org.millwright.workbench.keys"/>
    <key sequence="F9" commandId="org.millwright.workbench.refresh" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+R" commandId="org.millwright.workbench.showResults" schemeId="org.millwright.workbench.keys"/>
    <key sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.millwright.workbench.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.millwright.workbench.fileMenu" label="File" mnemonic="F">
        <command commandId="org.millwright.workbench.new" icon="icons/new.svg"/>
        <command commandId="org.millwright.workbench.open" icon="icons/folder.svg"/>
        <command commandId="org.millwright.workbench.import" icon="icons/import.svg"/>
        <command commandId="org.millwright.workbench.addFolder"/>
        <separator name="file1" visible="true"/>
        <command commandId="org.millwright.workbench.save" icon="icons/save.svg"/>
        <command commandId="org.millwright.workbench.saveAs"/>
        <menu id="org.millwright.workbench.exportMenu" label="Export" mnemonic="E">
          <command commandId="org.millwright.workbench.exportReport"/>
          <command commandId="org.millwright.workbench.exportResults"/>
          <command commandId="org.millwright.workbench.exportStudy"/>
        </menu>
        <separator name="file2" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit"/>
      </menu>
      <menu id="org.millwright.workbench.editMenu" label="Edit" mnemonic="E">
        <command commandId="org.millwright.workbench.undo" icon="icons/undo.svg"/>
        <command commandId="org.millwright.workbench.redo" icon="icons/redo.svg"/>
        <separator name="edit1" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All"/>
      </menu>
      <menu id="org.millwright.workbench.studyMenu" label="Study" mnemonic="S">
        <command commandId="org.millwright.workbench.optimise" icon="icons/optimise.svg"/>
        <command commandId="org.millwright.workbench.stop" icon="icons/stop.svg"/>
        <command commandId="org.millwright.workbench.sweep" icon="icons/sweep.svg"/>
        <command commandId="org.millwright.workbench.solveScenarios" icon="icons/scenarios.svg"/>
        <command commandId="org.millwright.workbench.solverOptions" icon="icons/settings.svg"/>
        <separator name="linking" visible="true"/>
        <command commandId="org.millwright.workbench.link"/>
        <command commandId="org.millwright.workbench.refresh" icon="icons/refresh.svg"/>
        <separator name="study1" visible="true"/>
        <command commandId="org.millwright.workbench.showResults" icon="icons/results.svg"/>
        <separator name="sharing" visible="true"/>
        <command commandId="org.millwright.workbench.extractShared"/>
        <command commandId="org.millwright.workbench.useShared"/>
        <command commandId="org.millwright.workbench.openShared"/>
        <command commandId="org.millwright.workbench.flatten"/>
        <separator name="commands" visible="true"/>
      </menu>
      <menu id="org.millwright.workbench.viewMenu" label="View" mnemonic="V">
        <command commandId="org.millwright.workbench.showStudies"/>
        <command commandId="org.millwright.workbench.showOutline"/>
        <command commandId="org.millwright.workbench.showProperties"/>
        <command commandId="org.millwright.workbench.showProblems"/>
        <separator name="view1" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore"/>
        <command commandId="org.millwright.workbench.resetLayout"/>
        <command commandId="org.millwright.workbench.theme"/>
      </menu>
      <menu id="org.millwright.workbench.helpMenu" label="Help" mnemonic="H">
        <command commandId="org.millwright.workbench.welcome"/>
        <command commandId="org.millwright.workbench.manual"/>
        <command commandId="org.millwright.workbench.plugIns"/>
        <command commandId="org.millwright.workbench.about"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
