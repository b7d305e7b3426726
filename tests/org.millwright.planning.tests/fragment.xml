<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.millwright.optimise.customisations">
    <customisation kind="planning" class="org.millwright.planning.tests.GivenRules"/>
  </extension>
</fragment>
