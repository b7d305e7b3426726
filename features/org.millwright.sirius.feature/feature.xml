<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.sirius.feature" label="Millwright Sirius Viewpoints" version="0.2.0.qualifier" provider-name="Millwright">
  <description>A viewpoint for each kind, which comes alive wherever Sirius is installed.</description>
  <copyright>Copyright (c) the Millwright contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This feature is made available under the terms of the Eclipse Public License 2.0.

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.millwright.cable.feature"/>
    <import feature="org.millwright.casting.feature"/>
    <import feature="org.millwright.cutoff.feature"/>
    <import feature="org.millwright.glaze.feature"/>
    <import feature="org.millwright.planning.feature"/>
  </requires>
  <plugin id="org.millwright.sirius" version="0.0.0"/>
</feature>
