package org.millwright.cutoff.internal.pit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.millwright.cutoff.model.BlockMove;
import org.millwright.cutoff.model.PitSolution;
import org.millwright.cutoff.model.RockDestination;
import org.millwright.cutoff.model.ShellBlock;
import org.millwright.cutoff.pit.MinePlan;
import org.millwright.cutoff.pit.Move;
import org.millwright.cutoff.pit.PitProblem;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Numbers;

/** Reads a person's own schedule, or that of a saved run. */
record GivenPlan(PitProblem problem, Problems problems) {
  MinePlan read(PitSolution solution) {
    List<Move> moves =
        solution.getSchedule().stream()
            .filter(row -> isBlock(row, row.getBlock()))
            .map(this::move)
            .toList();
    if (solution.getPit().isEmpty() || problem.grid().isEmpty()) {
      return new MinePlan(moves, Optional.empty());
    }
    short[] shells = new short[problem.blocks().size()];
    Arrays.fill(shells, (short) MinePlan.OUTSIDE);
    for (ShellBlock row : solution.getPit()) {
      int shell = problem.revenueFactors().indexOf(row.getRevenueFactor());
      if (shell < 0) {
        problems.error(
            row,
            "revenue_factor",
            "The study has no shell at " + Numbers.exact(row.getRevenueFactor()) + ".",
            "Use a multiple of shell_step, or leave out the table pit.");
      } else if (isBlock(row, row.getBlock())) {
        shells[row.getBlock() - 1] = (short) shell;
      }
    }
    return new MinePlan(moves, Optional.of(block -> shells[block]));
  }

  private Move move(BlockMove row) {
    int horizon = problem.outlook().horizon();
    boolean isPiled = row.getDestination() == RockDestination.STOCKPILE;
    if (row.getYear() > horizon) {
      problems.error(
          row,
          "year",
          "Year " + row.getYear() + " is beyond the horizon of " + horizon + ".",
          "Choose an earlier one, or raise horizon_years.");
    }
    if (isPiled
        ? row.getReclaimYear() <= row.getYear() || row.getReclaimYear() > horizon
        : row.isSetReclaimYear()) {
      problems.error(
          row,
          "reclaim_year",
          isPiled
              ? "Stockpiled rock needs a reclaim_year after its year, and within the horizon."
              : "Only stockpiled rock has a reclaim_year.",
          "Correct it, or the destination.");
    }
    return new Move(
        row.getBlock() - 1,
        row.getYear(),
        isPiled
            ? row.getReclaimYear()
            : row.getDestination() == RockDestination.MILL ? row.getYear() : Move.DUMPED,
        row.getShare());
  }

  private boolean isBlock(Element row, int number) {
    if (number > problem.blocks().size()) {
      problems.error(
          row,
          "block",
          "There is no block " + number + ".",
          "Count the rows of the blocks from 1 to " + problem.blocks().size() + ".");
    }
    return number >= 1 && number <= problem.blocks().size();
  }
}
