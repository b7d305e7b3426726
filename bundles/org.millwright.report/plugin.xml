<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="brandings" name="Brandings of Reports" schema="schema/brandings.exsd"/>
</plugin>
