<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.cutoff.feature" label="Millwright Cutoff" version="0.2.0.qualifier" provider-name="Millwright">
  <description>Cut-off grades for an open pit, year by year.</description>
  <copyright>Copyright (c) the Millwright contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This feature is made available under the terms of the Eclipse Public License 2.0.

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.millwright.platform.feature"/>
  </requires>
  <plugin id="org.millwright.cutoff" version="0.0.0"/>
  <plugin id="org.millwright.cutoff.solver" version="0.0.0"/>
</feature>
