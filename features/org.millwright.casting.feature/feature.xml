<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.casting.feature" label="Millwright Casting" version="0.1.0.qualifier" provider-name="Millwright">
  <description>A day's schedule for a melt shop.</description>
  <requires>
    <import feature="org.millwright.platform.feature"/>
  </requires>
  <plugin id="org.millwright.casting" version="0.0.0"/>
  <plugin id="org.millwright.casting.solver" version="0.0.0"/>
</feature>
