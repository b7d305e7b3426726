<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Formats of Other Programs" schema="schema/formats.exsd"/>
  <extension-point id="exporters" name="Exporters of Results" schema="schema/exporters.exsd"/>
</plugin>
