<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.platform.feature" label="Millwright Platform" version="0.1.0.qualifier" provider-name="Millwright">
  <description>The shared model, the run path, tables, reports and the command line.</description>
  <plugin id="org.millwright.model" version="0.0.0"/>
  <plugin id="org.millwright.report" version="0.0.0"/>
  <plugin id="org.millwright.diagram" version="0.0.0"/>
  <plugin id="org.millwright.optimise" version="0.0.0"/>
  <plugin id="org.millwright.tables" version="0.0.0"/>
  <plugin id="org.millwright.cli" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
