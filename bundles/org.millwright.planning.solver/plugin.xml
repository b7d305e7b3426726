<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.optimise.solvers">
    <solver id="planning.price" label="Branch and price" start="improve" kind="planning" class="org.millwright.planning.solver.PriceSolver"
        description="Branch and price over whole plans of each product, with fix-and-optimise and a Lagrangian bound."
        workUnit="nodes"/>
    <solver id="planning.mip" label="Mixed-integer model" kind="planning" class="org.millwright.planning.solver.MipSolver"
        description="The paper's mixed-integer model, on ojAlgo. For a few products."
        workUnit="nodes"/>
    <solver id="planning.chase" label="Make to demand" kind="planning" class="org.millwright.planning.solver.ChaseSolver"
        description="The baseline: each period's demand is made in that period."
        workUnit="plans"/>
    <solver id="planning.factory" label="Anneal and optimise" start="improve" kind="planning" form="factory" class="org.millwright.planning.solver.FactorySolver"
        description="Simulated annealing down the bills of material, then fix-and-optimise, with a bound and for a small factory a proof."
        workUnit="sweeps; a programme counts as 25">
      <option name="highs" default="1" min="0" description="Set it to 0 to solve the programmes with ojAlgo instead of HiGHS."/>
    </solver>
  </extension>
</plugin>
