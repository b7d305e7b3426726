package org.millwright.planning.solver.factory;

import java.util.stream.IntStream;
import org.millwright.planning.Setup;

/**
 * Sizes that no lot of some best plan exceeds.
 *
 * <p>Demand alone is no such limit: lot rules force a surplus, and it can pay to turn surplus
 * components into a product that is cheaper to hold. So take the best plan with the least raw
 * input. If a part's lots from some period on gave more than all that it can still be asked for,
 * and a surplus on top, its last lot could be cut. The surplus is one smallest lot where cutting it
 * alone costs nothing. Else it also counts all the components that could not be cut with it, or,
 * where multiples keep those from being cut exactly, all the stock that a known plan's cost would
 * pay for.
 */
public final class LotLimits {
  private final Works works;
  private final double[][] most;

  /** By part, the units of it that no cut can do away with. */
  private final double[] stuck;

  private final boolean[] isCutExactly;
  private boolean isCertain = true;

  /** Takes the cost of any plan that fits, or infinity. */
  public LotLimits(Works works, double ceiling) {
    this.works = works;
    int periods = works.periods();
    most = new double[works.parts()][periods];
    stuck = new double[works.parts()];
    isCutExactly = new boolean[works.parts()];
    for (int index = works.parts() - 1; index >= 0; index--) {
      Part part = works.part(index);
      isCutExactly[index] = part.rule().multiple() == 0 && componentsAreCutExactly(part);
      stuck[index] =
          part.opening()
              + stuckComponents(part)
              + IntStream.range(0, periods)
                  .mapToDouble(
                      period ->
                          part.received(period)
                              + (part.start(period).isFirm()
                                  ? part.start(period).firm()
                                  : part.rule().least() + part.rule().multiple()))
                  .sum();
    }
    double[][] remaining = new double[works.parts()][periods + 1];
    for (int index = 0; index < works.parts(); index++) {
      limit(index, remaining, ceiling);
    }
  }

  /** Returns the limit of a lot, as raw input. */
  public double most(int part, int period) {
    return most[part][period];
  }

  /** Tells whether all limits are proved. If not, a bound that rests on them is not either. */
  public boolean isCertain() {
    return isCertain;
  }

  /** Also fills the part's row of what all its lots from each period on may come to. */
  private void limit(int index, double[][] remaining, double ceiling) {
    Part part = works.part(index);
    int periods = works.periods();
    double worstYield =
        IntStream.range(0, periods)
            .mapToDouble(period -> part.start(period).yield())
            .min()
            .orElseThrow();
    double surplus = surplus(index, ceiling);
    double firm = 0;
    double sum = 0;
    for (int period = periods - 1; period >= 0; period--) {
      Start start = part.start(period);
      int arrival = Math.min(periods, period + part.lead());
      double asked =
          part.safety()
              + IntStream.range(part.waits() ? 0 : arrival, periods).mapToDouble(part::demand).sum()
              + part.parents().stream()
                  .mapToDouble(link -> link.quantity() * remaining[link.part()][arrival])
                  .sum();
      double free = (asked + surplus) / worstYield;
      firm += start.isFirm() ? start.firm() : 0;
      most[index][period] = start.isFirm() ? start.firm() : Math.min(free, room(part, period));
      sum += most[index][period];
      remaining[index][period] = Math.min(sum, firm + free);
    }
  }

  private double surplus(int index, double ceiling) {
    Part part = works.part(index);
    double ownRule = part.rule().least() + part.rule().multiple();
    if (isCutFreely(part)) {
      return ownRule;
    }
    double byComponents = stuckComponents(part) + works.periods() * ownRule;
    if (isCutExactly[index]) {
      return byComponents;
    }
    double byHours =
        IntStream.range(0, works.periods())
            .filter(period -> !part.start(period).isFirm())
            .mapToDouble(period -> hoursRoom(part, period))
            .sum();
    double cheapest =
        part.holding()
            + IntStream.range(0, works.periods())
                .mapToDouble(period -> part.start(period).unitCost())
                .min()
                .orElseThrow();
    double proved =
        Math.min(
            Math.min(byHours, part.maxStock()),
            cheapest > 0 ? ceiling / cheapest : Double.POSITIVE_INFINITY);
    isCertain = isCertain && Double.isFinite(proved);
    return Double.isFinite(proved) ? proved : byComponents;
  }

  /** Tells whether leaving the components in stock never costs more, and breaks nothing. */
  private boolean isCutFreely(Part part) {
    int periods = works.periods();
    double heldApart =
        part.components().stream()
            .mapToDouble(link -> link.quantity() * works.part(link.part()).holding())
            .sum();
    return part.components().stream()
            .map(link -> works.part(link.part()))
            .allMatch(
                component ->
                    component.maxStock() == Double.POSITIVE_INFINITY
                        && IntStream.range(0, periods)
                            .allMatch(period -> component.stockUses(period).isEmpty()))
        && IntStream.range(0, periods)
            .allMatch(
                period ->
                    part.start(period).isFirm()
                        || part.start(period).unitCost()
                                + part.start(period).yield()
                                    * part.holding()
                                    * (periods - period - part.lead())
                            >= heldApart * (periods - period));
  }

  private boolean componentsAreCutExactly(Part part) {
    return part.components().stream().allMatch(link -> isCutExactly[link.part()]);
  }

  private double stuckComponents(Part part) {
    return part.components().stream()
        .mapToDouble(link -> stuck[link.part()] / link.quantity())
        .sum();
  }

  /** Returns the largest lot that the hours and the stock limit allow. */
  private double room(Part part, int period) {
    int arrival = period + part.lead();
    double leaving =
        IntStream.rangeClosed(part.waits() ? 0 : arrival, arrival).mapToDouble(part::demand).sum()
            + part.parents().stream()
                .mapToDouble(link -> link.quantity() * most[link.part()][arrival])
                .sum();
    return Math.min(
        hoursRoom(part, period), (part.maxStock() + leaving) / part.start(period).yield());
  }

  private double hoursRoom(Part part, int period) {
    return part.start(period).uses().stream()
        .filter(use -> use.perUnit() > 0)
        .mapToDouble(
            use ->
                Math.max(
                        0,
                        works.slot(use.slot()).most()
                            - use.of(0, works.carriesSetups() ? Setup.NONE : Setup.NEW))
                    / use.perUnit())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
