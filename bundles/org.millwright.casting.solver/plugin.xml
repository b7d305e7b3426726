<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.optimise.solvers">
    <solver id="casting.anneal" label="Annealing" start="improve" kind="casting" class="org.millwright.casting.solver.AnnealSolver"
        description="Annealing of the casters' timetable with exact times, Choco neighbourhoods and a bound. Proves small days."
        workUnit="thousands of tries, fifties of nodes, and bound steps"/>
    <solver id="casting.repair" label="Move as little as possible" start="keep" kind="casting"
        class="org.millwright.casting.solver.RepairSolver"
        description="Keeps as much of an earlier schedule as it can, and cares for the cost only after that."
        workUnit="trials, thousands of tries and fifties of nodes"/>
    <solver id="casting.aco" label="Ant colony" kind="casting" class="org.millwright.casting.solver.AntSolver"
        description="The paper's ant colony, with its forward, joining and backward timing."
        workUnit="ants">
      <option name="ants" description="The ants of an iteration." default="5" min="1"/>
      <option name="iterations" description="The most iterations." default="100" min="1"/>
      <option name="patience" description="The most iterations in a row without gain." default="20" min="1"/>
      <option name="alpha" description="The power of the pheromone." default="1" min="0"/>
      <option name="beta" description="The power of the heuristic value." default="10" min="0"/>
      <option name="evaporation" description="The share of the pheromone that an iteration replaces, up to 1." default="0.1" min="0"/>
    </solver>
    <solver id="casting.dispatch" label="Simple dispatch" kind="casting" class="org.millwright.casting.solver.DispatchSolver"
        description="One greedy pass with the paper's timing, as a baseline."
        workUnit="steps of the search that pins may call for"/>
    <solver id="casting.cp" label="Constraint search" kind="casting" class="org.millwright.casting.solver.ChocoSolver"
        description="A Choco model of the rules. Proves small days, and searches large neighbourhoods of real ones."
        workUnit="fifties of nodes, and bound steps"/>
  </extension>
</plugin>
