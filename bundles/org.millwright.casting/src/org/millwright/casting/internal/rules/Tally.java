package org.millwright.casting.internal.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Heat;
import org.millwright.casting.Schedule;

/** What the objective counts, for one heat or for a whole schedule. */
public record Tally(long breaks, long furnaceWait, long inLadle, long rushed, long byHorizon) {
  /** The tally of no heat. */
  public static final Tally ZERO = new Tally(0, 0, 0, 0, 0);

  /** Returns a tally for each heat. A break counts against the heat that it follows. */
  public static List<Tally> byHeat(CastingProblem problem, Schedule schedule, List<Cast> casts) {
    Set<Integer> beforeBreaks =
        casts.stream()
            .filter(cast -> cast.reason().isPresent())
            .map(Cast::last)
            .collect(Collectors.toSet());
    return IntStream.range(0, problem.heats().size())
        .mapToObj(
            heat -> {
              Heat.Durations durations = problem.heats().get(heat).durations();
              Schedule.Passage passage = schedule.passages().get(heat);
              return new Tally(
                  beforeBreaks.contains(heat) ? 1 : 0,
                  Math.max(0, passage.melting().interval().length() - durations.melting()),
                  passage.inLadle(),
                  Math.max(0, durations.refining() - passage.refining().interval().length()),
                  passage.casting().start() <= problem.day().horizon() ? 1 : 0);
            })
        .toList();
  }

  /** Returns the sum of two tallies. */
  public Tally plus(Tally other) {
    return new Tally(
        breaks + other.breaks,
        furnaceWait + other.furnaceWait,
        inLadle + other.inLadle,
        rushed + other.rushed,
        byHorizon + other.byHorizon);
  }

  /** Returns the cost less the profit. */
  public double value(Costs costs) {
    return breaks * costs.castBreak()
        + furnaceWait * costs.furnaceWait()
        + inLadle * costs.ladle()
        + rushed * costs.rush()
        - byHorizon * costs.heatProfit();
  }
}
