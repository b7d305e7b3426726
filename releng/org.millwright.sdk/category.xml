<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sdk" label="Millwright SDK"/>
  <feature id="org.millwright.cable.feature"><category name="sdk"/></feature>
  <feature id="org.millwright.casting.feature"><category name="sdk"/></feature>
  <feature id="org.millwright.cutoff.feature"><category name="sdk"/></feature>
  <feature id="org.millwright.glaze.feature"><category name="sdk"/></feature>
  <feature id="org.millwright.planning.feature"><category name="sdk"/></feature>
  <feature id="org.millwright.workbench.feature"><category name="sdk"/></feature>
  <bundle id="org.millwright.testkit"><category name="sdk"/></bundle>
  <bundle id="junit-jupiter-engine"><category name="sdk"/></bundle>
  <bundle id="junit-platform-launcher"><category name="sdk"/></bundle>
</site>
