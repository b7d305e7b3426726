<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.platform.feature" label="Millwright Platform" version="0.2.0.qualifier" provider-name="Millwright">
  <description>The shared model, the run path, tables, reports and the command line.</description>
  <copyright>Copyright (c) the Millwright contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This feature is made available under the terms of the Eclipse Public License 2.0.

SPDX-License-Identifier: EPL-2.0</license>
  <plugin id="org.millwright.model" version="0.0.0"/>
  <plugin id="org.millwright.report" version="0.0.0"/>
  <plugin id="org.millwright.diagram" version="0.0.0"/>
  <plugin id="org.millwright.optimise" version="0.0.0"/>
  <plugin id="org.millwright.linear" version="0.0.0"/>
  <plugin id="org.millwright.tables" version="0.0.0"/>
  <plugin id="org.millwright.cli" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
