package org.millwright.linear;

import java.util.List;
import java.util.Optional;
import org.millwright.optimise.solver.Budget;

/** HiGHS as an engine. Each search has an instance of its own, on the caller's thread. */
record Highs(HighsApi api) implements Engine {
  /** With an answer to start from, these take most of the time and find little. */
  private static final List<String> SLOW_FOR_GAINS =
      List.of(
          "mip_heuristic_run_feasibility_jump",
          "mip_heuristic_run_rins",
          "mip_heuristic_run_rens",
          "mip_heuristic_run_root_reduced_cost",
          "mip_allow_restart",
          "mip_detect_symmetry");

  @Override
  public Outcome solve(Programme programme, Effort effort, Budget budget) {
    try (HighsInstance highs = new HighsInstance(api, programme, budget)) {
      highs.requireWholes(programme);
      highs.set("mip_max_nodes", effort.nodes());
      highs.set("mip_rel_gap", effort.isForProof() ? 1e-7 : 1e-5);
      highs.set("mip_abs_gap", 0.0);
      if (!effort.isForProof()) {

        SLOW_FOR_GAINS.forEach(highs::turnOff);
        highs.set("mip_pscost_minreliable", 0);
      }
      highs.guess(programme.variables());
      boolean isComplete = highs.run(effort.time());
      if (highs.isInfeasible()) {
        return new Outcome(Optional.empty(), Double.POSITIVE_INFINITY, true);
      }
      double bound =
          programme.wholes() > 0
              ? highs.figure("mip_dual_bound")
              : isComplete ? highs.figure("objective_function_value") : Double.NEGATIVE_INFINITY;
      return new Outcome(
          highs.answer(),
          Double.isFinite(bound) && highs.isSound() ? bound : Double.NEGATIVE_INFINITY,
          isComplete);
    }
  }

  @Override
  public Relaxation relax(Programme programme, Budget budget) {
    HighsInstance highs = new HighsInstance(api, programme, budget);
    highs.warmStarts();
    return highs;
  }

  @Override
  public boolean isStrong() {
    return true;
  }
}
