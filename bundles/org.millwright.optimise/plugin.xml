<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="customisations" name="Customisations" schema="schema/customisations.exsd"/>
  <extension-point id="solvers" name="Optimise" schema="schema/solvers.exsd"/>
  <extension-point id="studyKinds" name="Study Kinds" schema="schema/studyKinds.exsd"/>
</plugin>
