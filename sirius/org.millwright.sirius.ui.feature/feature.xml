<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.sirius.ui.feature" label="Millwright Sirius Editor" version="0.2.0.qualifier" provider-name="Millwright">
  <description>Sirius inside the workbench.</description>
  <copyright>Copyright (c) the Millwright contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This feature is made available under the terms of the Eclipse Public License 2.0.

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.millwright.sirius.feature"/>
    <import feature="org.millwright.workbench.feature"/>
  </requires>
  <plugin id="org.millwright.sirius.ui" version="0.0.0"/>
</feature>
