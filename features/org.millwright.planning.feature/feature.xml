<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.planning.feature" label="Millwright Planning" version="0.2.0.qualifier" provider-name="Millwright">
  <description>Production plans for a line with scrap, rework and energy cost.</description>
  <copyright>Copyright (c) the Millwright contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This feature is made available under the terms of the Eclipse Public License 2.0.

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.millwright.platform.feature"/>
  </requires>
  <plugin id="org.millwright.planning" version="0.0.0"/>
  <plugin id="org.millwright.planning.solver" version="0.0.0"/>
</feature>
