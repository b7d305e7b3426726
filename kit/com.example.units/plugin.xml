<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.model.units">
    <unit symbol="yd" size="0.9144" of="m"/>
    <unit symbol="kWh"/>
    <unit symbol="MWh" size="1000" of="kWh"/>
  </extension>
</plugin>
