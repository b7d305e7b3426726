<?xml version="1.0" encoding="UTF-8"?>
<recipes version="1.0">
  <recipe name="Celadon">
    <recipelines>
      <recipeline material="Orthoclase" amount="0.466702" added="0"/>
      <recipeline material="Whiting" amount="0.195791"/>
      <recipeline material="Silica" amount="0.337507" added="false"/>
      <recipeline material="Iron oxide" amount="0.02" added="1"/>
    </recipelines>
  </recipe>
</recipes>
