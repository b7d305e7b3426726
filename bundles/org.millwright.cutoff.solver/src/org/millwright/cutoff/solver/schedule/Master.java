package org.millwright.cutoff.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The linear programme over the levels of a partition, solved by ojAlgo. Its further variables say
 * how far each uncertain year is open, and how far each row is exceeded, at a high price, so that
 * it always has a solution.
 */
final class Master {
  private static final double PRICE_OF_EXCESS = 50;

  private final Site site;
  private final Partition partition;
  private final Life life;
  private final int[] rows;
  private final int firstYear;
  private final int firstExcess;
  private final double[] costs;
  private final List<double[]> left = new ArrayList<>();
  private final List<Double> right = new ArrayList<>();

  Master(Site site, Partition partition, Life life) {
    this.site = site;
    this.partition = partition;
    this.life = life;
    rows =
        IntStream.range(0, site.capacity.length)
            .filter(row -> row % site.years < life.longest() && Double.isFinite(site.capacity[row]))
            .toArray();
    firstYear = partition.count() - life.shortest();
    firstExcess = firstYear + life.longest();
    costs = new double[firstExcess + rows.length];
  }

  /** There is no mix if ojAlgo fails. */
  Optional<Mix> solve(Order order) {
    double[] scales = addCapacities();
    addImplications(new Implications(site, partition, order, life.longest()));
    LinearSolver solver =
        LinearSolver.newBuilder(costs)
            .inequalities(
                RawStore.wrap(left.toArray(double[][]::new)),
                ArrayR064.wrap(right.stream().mapToDouble(Double::doubleValue).toArray()))
            .build();
    Optimisation.Result result = solver.solve();
    if (!result.getState().isOptimal()) {
      return Optional.empty();
    }
    double[] values = result.toRawCopy1D();
    double[] prices = new double[site.capacity.length];
    for (int index = 0; index < rows.length; index++) {
      prices[rows[index]] =
          Math.abs(solver.getDualMultiplier(index)) * site.turnover / scales[index];
    }
    double cost =
        IntStream.range(0, costs.length).mapToDouble(index -> costs[index] * values[index]).sum()
                * site.turnover
            + Arrays.stream(site.fixedCost, 0, life.shortest()).sum();
    return Optional.of(
        Mix.of(
            site,
            partition,
            values,
            IntStream.range(0, site.years)
                .mapToDouble(
                    year ->
                        year < life.shortest()
                            ? 1
                            : year < life.longest() ? values[firstYear + year] : 0)
                .toArray(),
            prices,
            -cost));
  }

  /** Fills in the costs too, and returns what each row was divided by. */
  private double[] addCapacities() {
    double[][] uses = new double[partition.count()][site.capacity.length];
    int[] parts = partition.parts();
    for (int block = 0; block < site.size; block++) {
      for (int segment = partition.first()[block];
          segment < partition.first()[block + 1];
          segment++) {
        charge(block, segment, parts[segment], 1, uses);
        if (segment > partition.first()[block]) {
          charge(block, segment, parts[segment - 1], -1, uses);
        }
      }
    }
    double[] scales = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      int row = rows[index];
      int year = row % site.years;
      double capacity = site.capacity[row];
      scales[index] =
          capacity > 0
              ? capacity
              : 1 + Arrays.stream(uses).mapToDouble(use -> Math.abs(use[row])).sum() / site.years;
      double[] factors = add(year < life.shortest() ? capacity / scales[index] : 0);
      for (int part = 0; part < uses.length; part++) {
        factors[part] = uses[part][row] / scales[index];
      }
      if (year >= life.shortest()) {
        factors[firstYear + year] = -capacity / scales[index];
      }
      factors[firstExcess + index] = -1;
      costs[firstExcess + index] = PRICE_OF_EXCESS;
    }
    return scales;
  }

  private void charge(int block, int segment, int part, int sign, double[][] uses) {
    double[] use = uses[part];
    costs[part] -= sign * site.value(block, partition.options()[segment]) / site.turnover;
    site.visitUse(block, partition.options()[segment], sign, (row, amount) -> use[row] += amount);
  }

  private void addImplications(Implications implications) {
    for (int part = 0; part < partition.count(); part++) {
      for (int higher : implications.above[part].stream().toArray()) {
        atMost(part, higher);
      }
      add(implications.atZero.get(part) ? 0 : 1)[part] = 1;
      if (implications.atOne.get(part)) {
        add(-1)[part] = -1;
      }
    }
    for (int year = life.shortest(); year < life.longest(); year++) {
      costs[firstYear + year] = site.fixedCost[year] / site.turnover;
      if (year == life.shortest()) {
        add(1)[firstYear + year] = 1;
      } else {
        atMost(firstYear + year, firstYear + year - 1);
      }
    }
  }

  private void atMost(int lower, int higher) {
    double[] factors = add(0);
    factors[lower] = 1;
    factors[higher] = -1;
  }

  private double[] add(double most) {
    double[] factors = new double[costs.length];
    left.add(factors);
    right.add(most);
    return factors;
  }
}
