<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.workbench.feature" label="Millwright Workbench" version="0.2.0.qualifier" provider-name="Millwright">
  <description>The graphical workbench.</description>
  <copyright>Copyright (c) the Millwright contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This feature is made available under the terms of the Eclipse Public License 2.0.

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.millwright.platform.feature"/>
  </requires>
  <plugin id="org.millwright.workbench" version="0.0.0"/>
  <plugin id="org.millwright.workbench.diagram" version="0.0.0"/>
  <plugin id="org.millwright.workbench.grid" version="0.0.0"/>
  <plugin id="org.millwright.workbench.results" version="0.0.0"/>
  <!-- Needed at run time, though no manifest names them -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
