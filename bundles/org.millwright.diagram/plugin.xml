<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="decorators" name="Decorators" schema="schema/decorators.exsd"/>
  <extension-point id="diagrams" name="Diagrams" schema="schema/diagrams.exsd"/>
</plugin>
