<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.report.brandings">
    <branding name="Example Works" logo="logo.svg" styleSheet="house.css">
      <first section="Recipe"/>
      <omit section="Diagram"/>
    </branding>
  </extension>
</plugin>
