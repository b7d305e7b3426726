<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.cutoff.feature" label="Millwright Cutoff" version="0.1.0.qualifier" provider-name="Millwright">
  <description>Cut-off grades for an open pit, year by year.</description>
  <requires>
    <import feature="org.millwright.platform.feature"/>
  </requires>
  <plugin id="org.millwright.cutoff" version="0.0.0"/>
  <plugin id="org.millwright.cutoff.solver" version="0.0.0"/>
</feature>
