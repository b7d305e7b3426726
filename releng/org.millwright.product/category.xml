<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="millwright" label="Millwright"/>
  <feature id="org.millwright.cable.feature"><category name="millwright"/></feature>
  <feature id="org.millwright.casting.feature"><category name="millwright"/></feature>
  <feature id="org.millwright.cutoff.feature"><category name="millwright"/></feature>
  <feature id="org.millwright.glaze.feature"><category name="millwright"/></feature>
  <feature id="org.millwright.planning.feature"><category name="millwright"/></feature>
  <feature id="org.millwright.sirius.feature"><category name="millwright"/></feature>
</site>
