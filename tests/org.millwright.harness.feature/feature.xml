<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.millwright.harness.feature" label="Millwright UI Harness" version="0.2.0.qualifier" provider-name="Millwright">
  <description>What the workbench's tests run in.</description>
  <includes id="org.millwright.workbench.feature" version="0.0.0"/>
</feature>
