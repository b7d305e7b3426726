<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.optimise.solvers">
    <solver id="glaze.exact" label="Exact search" kind="glaze" class="org.millwright.glaze.solver.ExactSolver"
        description="Linear programming on ojAlgo, with branch and bound for limits on the materials used."
        workUnit="linear programmes" briefWork="300"/>
    <solver id="glaze.hand" label="Hand method" kind="glaze" class="org.millwright.glaze.solver.HandSolver"
        description="The trade's hand method, as a baseline: one oxide after another, each from one material."
        workUnit="choices of a material"/>
  </extension>
</plugin>
