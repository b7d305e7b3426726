<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.optimise.solvers">
    <solver id="cable.exact" label="Exact search" kind="cable" class="org.millwright.cable.solver.ExactSolver"
        description="Tabu search, with a proof by branch and bound on Choco."
        workUnit="swaps and bound steps" briefWork="4000"/>
    <solver id="cable.partitions" label="All partitions" kind="cable" class="org.millwright.cable.solver.PartitionSolver"
        description="The paper's method: every partition of the cables in turn. For up to about 13 cables."
        workUnit="partitions"/>
    <solver id="cable.patterns" label="Patterns" kind="cable" form="cutList" class="org.millwright.cable.solver.cutlist.PatternSolver"
        description="Gilmore and Gomory's column generation, with diving and branching."
        workUnit="linear programmes">
      <option name="highs" default="1" min="0" description="Set it to 0 to solve the programmes with ojAlgo instead of HiGHS."/>
    </solver>
  </extension>
</plugin>
