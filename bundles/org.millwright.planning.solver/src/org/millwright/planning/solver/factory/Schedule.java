package org.millwright.planning.solver.factory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.Setup;

/** The lots and setups of all parts, with what they cost and break. It never changes. */
public final class Schedule {
  /**
   * The lots and setups of one part, by period. Schedules share them, so nothing writes to them.
   */
  public record Row(double[] lots, Setup[] setups) {
    /** Returns lots that each have a new setup. */
    public static Row of(double[] lots) {
      return new Row(
          lots.clone(),
          Arrays.stream(lots)
              .mapToObj(lot -> lot > 0 ? Setup.NEW : Setup.NONE)
              .toArray(Setup[]::new));
    }
  }

  private final Works works;
  private final Scales scales;
  private final Row[] rows;
  private final double[] load;
  private final double[] partBreach;
  private double cost;
  private double breach;

  public Schedule(Works works, Scales scales, Row... rows) {
    this.works = works;
    this.scales = scales;
    this.rows = rows.clone();
    load = new double[works.slots()];
    partBreach = new double[rows.length];
    Stocks stocks = new Stocks(works.periods());
    for (int index = 0; index < rows.length; index++) {
      cost += book(index, stocks, 1, load);
      partBreach[index] = stocks.breach();
      breach += scales.unitPenalty(index) * stocks.breach();
    }
    for (int slot = 0; slot < load.length; slot++) {
      cost += works.slot(slot).cost(load[slot]);
      breach += scales.hourPenalty(slot / works.periods()) * works.slot(slot).excess(load[slot]);
    }
  }

  public Works works() {
    return works;
  }

  public Scales scales() {
    return scales;
  }

  /** Returns the same with other rows for some parts. */
  public Schedule with(Map<Integer, Row> changed) {
    Row[] all = rows.clone();
    changed.forEach((index, row) -> all[index] = row);
    return new Schedule(works, scales, all);
  }

  public Row row(int part) {
    return rows[part];
  }

  public double lot(int part, int period) {
    return rows[part].lots()[period];
  }

  public Setup setup(int part, int period) {
    return rows[part].setups()[period];
  }

  public double cost() {
    return cost;
  }

  /** Tells whether its stocks and hours are all in their ranges. */
  public boolean fits() {
    return breach == 0;
  }

  /** Tells whether it breaks less than another, or as little and costs less. */
  public boolean beats(Schedule other) {
    return fits() && other.fits()
        ? cost < other.cost - 1e-9 * other.cost
        : breach < other.breach * (1 - 1e-6);
  }

  /** Returns the parts whose stock is out of range, or that have a lot in an overloaded slot. */
  public int[] offenders() {
    return IntStream.range(0, rows.length)
        .filter(
            index ->
                partBreach[index] > 0
                    || IntStream.range(0, works.periods())
                        .anyMatch(
                            period ->
                                lot(index, period) > 0
                                    && works.part(index).start(period).uses().stream()
                                        .anyMatch(
                                            use ->
                                                works.slot(use.slot()).excess(load[use.slot()])
                                                    > 0)))
        .toArray();
  }

  /** Returns the load of each slot from all but some parts. */
  public double[] loadWithout(BitSet parts) {
    double[] rest = load.clone();
    Stocks stocks = new Stocks(works.periods());
    parts.stream().forEach(index -> book(index, stocks, -1, rest));
    return rest;
  }

  /** Returns it as the decisions of the study. */
  public ProductionPlan plan() {
    double[][] lots = new double[rows.length][];
    Setup[][] setups = new Setup[rows.length][];
    for (int index = 0; index < rows.length; index++) {
      lots[works.part(index).product()] = rows[index].lots();
      setups[works.part(index).product()] = rows[index].setups();
    }
    return works.carriesSetups()
        ? ProductionPlan.of(lots).withSetups(setups)
        : ProductionPlan.of(lots);
  }

  /** Adds a part's loads with a sign, and returns its cost. */
  private double book(int index, Stocks stocks, int sign, double[] loads) {
    Part part = works.part(index);
    double[] used = new double[works.periods()];
    for (Part.Link link : part.parents()) {
      for (int period = 0; period < used.length; period++) {
        used[period] += link.quantity() * lot(link.part(), period);
      }
    }
    stocks.follow(part, rows[index].lots(), used);
    double sum = stocks.cost();
    for (int period = 0; period < used.length; period++) {
      Start start = part.start(period);
      double lot = lot(index, period);
      Setup setup = setup(index, period);
      if (setup != Setup.NONE) {
        sum +=
            lot * start.unitCost()
                + (lot > 0 ? start.lotCost() : 0)
                + (setup == Setup.NEW ? part.setupCost() : 0);
        start.uses().forEach(use -> loads[use.slot()] += sign * use.of(lot, setup));
      }
      for (Use use : part.stockUses(period)) {
        loads[use.slot()] += sign * use.perUnit() * stocks.stock(period);
      }
    }
    return sum;
  }
}
