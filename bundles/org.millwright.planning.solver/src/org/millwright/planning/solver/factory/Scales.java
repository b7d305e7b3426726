package org.millwright.planning.solver.factory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.millwright.planning.Setup;

/**
 * The rough sizes of a factory's quantities and costs, from which searches take their first
 * temperatures, penalties and steps.
 */
public final class Scales {
  private final double[] rate;
  private final double[] worth;
  private final double[] unitPenalty;
  private final double[] hourPrice;
  private final double[] hourPenalty;
  private final double decision;

  public Scales(Works works) {
    rate = new double[works.parts()];
    worth = new double[works.parts()];
    unitPenalty = new double[works.parts()];
    int periods = works.periods();
    double stakes = 0;
    for (int index = 0; index < rate.length; index++) {
      Part part = works.part(index);
      rate[index] =
          (IntStream.range(0, periods).mapToDouble(part::demand).sum() + part.safety()) / periods
              + part.parents().stream()
                  .mapToDouble(link -> link.quantity() * rate[link.part()])
                  .sum();
      rate[index] = rate[index] > 0 ? rate[index] / part.bestYield() : 1;
      stakes += stake(part, rate[index]);
    }
    decision = stakes > 0 ? stakes / rate.length : 1;
    for (int index = rate.length - 1; index >= 0; index--) {
      Part part = works.part(index);
      worth[index] =
          part.start(0).unitCost()
              + (stake(part, rate[index]) + 0.01 * decision) / rate[index]
              + part.components().stream()
                  .mapToDouble(link -> link.quantity() * worth[link.part()])
                  .sum();
    }
    hourPrice = new double[works.slots() / periods];
    hourPenalty = new double[hourPrice.length];
    for (int index = 0; index < rate.length; index++) {
      Part part = works.part(index);
      // To conjure up a component must cost more than to go without what it is for.
      unitPenalty[index] =
          1.5
              * part.parents().stream()
                  .mapToDouble(link -> unitPenalty[link.part()] / link.quantity())
                  .reduce(
                      worth[index] + part.shortageCost() + periods * part.backlogCost(), Math::max);
    }
    Arrays.setAll(
        hourPrice,
        row -> decision * Math.max(1, works.users(row * periods).size()) / usualHours(works, row));
    Arrays.setAll(
        hourPenalty,
        row ->
            2
                * works.users(row * periods).stream()
                    .mapToDouble(index -> penaltyOfAnHour(works, index, row))
                    .reduce(hourPrice[row], Math::max));
  }

  /** Returns the units that a part needs in a usual period. */
  public double rate(int part) {
    return rate[part];
  }

  /** Returns the cost of a unit with all its components. It is above 0. */
  public double worth(int part) {
    return worth[part];
  }

  /** Returns what is at stake in one decision on a lot. */
  public double decision() {
    return decision;
  }

  /** Returns what an hour of a tight stage may be worth, by the stage's place. */
  public double hourPrice(int stage) {
    return hourPrice[stage];
  }

  /** Returns a price for a unit out of its range, at which it seldom pays. */
  public double unitPenalty(int part) {
    return unitPenalty[part];
  }

  /** Returns a price for an hour too many, at which a lack of what it would make is cheaper. */
  public double hourPenalty(int stage) {
    return hourPenalty[stage];
  }

  private double penaltyOfAnHour(Works works, int index, int row) {
    return works.part(index).start(0).uses().stream()
        .filter(use -> use.slot() / works.periods() == row)
        .mapToDouble(use -> unitPenalty[index] * rate[index] / use.of(rate[index], Setup.NEW))
        .findFirst()
        .orElse(0);
  }

  private static double stake(Part part, double rate) {
    return Math.max(part.setupCost(), 0.5 * part.holding() * rate);
  }

  private static double usualHours(Works works, int row) {
    return IntStream.range(0, works.periods())
        .mapToDouble(period -> works.slot(row * works.periods() + period).most())
        .filter(hours -> hours > 0)
        .average()
        .orElse(1);
  }
}
