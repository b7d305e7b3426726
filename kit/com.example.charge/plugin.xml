<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.charge" location="model/charge.ecore"/>
  </extension>

  <extension point="org.millwright.optimise.studyKinds">
    <kind id="charge" label="Furnace charge" class="com.example.charge.ChargeKind"
        defaultSolver="charge.lp" starter="starter.study"/>
  </extension>

  <extension point="org.millwright.optimise.solvers">
    <solver id="charge.lp" kind="charge" class="com.example.charge.ChargeSolver"
        description="A linear programme on ojAlgo." workUnit="linear programmes">
      <option name="copper_margin" description="How far to stay below the copper limit, in percent of the charge." default="0" min="0"/>
    </solver>
  </extension>

  <extension point="org.millwright.diagram.diagrams">
    <diagram kind="charge" class="com.example.charge.ChargeDiagram"/>
  </extension>

  <extension point="org.millwright.model.migrations">
    <migration metamodel="urn:plugin:com.example.charge" from="1" class="com.example.charge.KilogramsToTonnes"/>
  </extension>
</plugin>
