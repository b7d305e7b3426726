<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.sirius.feature" label="Millwright Sirius Viewpoints" version="0.1.0.qualifier" provider-name="Millwright">
  <description>A viewpoint for each kind, which comes alive wherever Sirius is installed.</description>
  <requires>
    <import feature="org.millwright.cable.feature"/>
    <import feature="org.millwright.casting.feature"/>
    <import feature="org.millwright.cutoff.feature"/>
    <import feature="org.millwright.glaze.feature"/>
    <import feature="org.millwright.planning.feature"/>
  </requires>
  <plugin id="org.millwright.sirius" version="0.0.0"/>
</feature>
