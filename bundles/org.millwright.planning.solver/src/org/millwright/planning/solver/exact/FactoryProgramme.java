package org.millwright.planning.solver.exact;

import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.millwright.linear.Programme;
import org.millwright.linear.Sum;
import org.millwright.planning.solver.factory.LotLimits;
import org.millwright.planning.solver.factory.Part;
import org.millwright.planning.solver.factory.Schedule;
import org.millwright.planning.solver.factory.Start;
import org.millwright.planning.solver.factory.Use;
import org.millwright.planning.solver.factory.Works;

/**
 * The mixed-integer programme for a scope of a schedule: lots, stock balances and hours. All that
 * is out of the scope is a constant, and a part whose stock cannot change is left out.
 */
final class FactoryProgramme {
  /** What is minimised. */
  enum Goal {
    COST,
    /** The penalties on stocks and hours that are out of their ranges. */
    BREACH
  }

  private final Works works;
  private final Schedule schedule;
  private final Goal goal;
  private final Programme programme = new Programme();
  private final Lots lots;
  private final SortedMap<Integer, Sum> loads = new TreeMap<>();

  /** Takes how many periods {@link EchelonCuts} look back, or 0 for none of them. */
  FactoryProgramme(Schedule schedule, Scope scope, LotLimits limits, Goal goal, int reach) {
    this.schedule = schedule;
    this.goal = goal;
    works = schedule.works();
    lots = new Lots(schedule, scope, limits, programme);
    BitSet involved = new BitSet();
    for (int index : scope.parts()) {
      involved.set(index);
      works.part(index).components().forEach(link -> involved.set(link.part()));
    }
    EchelonCuts cuts = new EchelonCuts(works, lots, programme, reach);
    for (int index : involved.stream().toArray()) {
      addLots(index);
      Sum[] unserved = addStock(index);
      if (reach > 0 && goal == Goal.COST) {
        cuts.add(index, unserved);
      }
    }
    double[] others = schedule.loadWithout(involved);
    loads.forEach((slot, load) -> addHours(slot, load.plus(others[slot])));
    if (works.carriesSetups()) {
      new CarryOverRows(works, lots, programme).add(scope.parts());
    }
  }

  Programme programme() {
    return programme;
  }

  Lots lots() {
    return lots;
  }

  Map<Integer, Schedule.Row> read(double[] values) {
    return lots.read(values);
  }

  private void addLots(int index) {
    Part part = works.part(index);
    for (int period = 0; period < works.periods(); period++) {
      Lot lot = lots.of(index, period);
      Start start = part.start(period);
      charge(start.unitCost(), lot.size());
      charge(part.setupCost(), lot.fresh());
      charge(start.lotCost(), lot.made());
      for (Use use : start.uses()) {
        load(use)
            .plus(use.perUnit(), lot.size())
            .plus(use.perSetup(), lot.fresh())
            .plus(use.perLot(), lot.made());
      }
    }
  }

  /** Returns the demand that is unserved by each period's end, be it waiting or lost. */
  private Sum[] addStock(int index) {
    Part part = works.part(index);
    Sum[] unserved = new Sum[works.periods()];
    Sum position = Sum.of(part.opening());
    for (int period = 0; period < unserved.length; period++) {
      unserved[period] = unserved(part, period, period > 0 ? unserved[period - 1] : Sum.of(0));
      Sum stock = Sum.ofVariable(programme.variable(0, part.safety(), part.maxStock()));
      charge(part.holding(), stock);
      for (Use use : part.stockUses(period)) {
        load(use).plus(use.perUnit(), stock);
      }
      double penalty = schedule.scales().unitPenalty(index);
      Sum next =
          new Sum()
              .plus(1, stock)
              .plus(-1, unserved[period])
              .plus(-1, slack(penalty))
              .plus(1, part.maxStock() < Double.POSITIVE_INFINITY ? slack(penalty) : Sum.of(0));
      position.plus(part.received(period) - part.demand(period)).plus(-1, next);
      int start = period - part.lead();
      if (start >= 0) {
        position.plus(part.start(start).yield(), lots.of(index, start).size());
      }
      for (Part.Link link : part.parents()) {
        position.plus(-link.quantity(), lots.of(link.part(), period).size());
      }
      programme.between(0, position, 0);
      position = next;
    }
    charge(part.shortageCost(), unserved[unserved.length - 1]);
    return unserved;
  }

  private Sum unserved(Part part, int period, Sum before) {
    boolean mayWait = part.waits() && (part.loses() || period < works.periods() - 1);
    if (part.waits() ? !mayWait || (before.isZero() && part.demand(period) == 0) : !part.loses()) {
      return Sum.of(0);
    }
    if (!part.waits() && part.demand(period) == 0) {
      return before;
    }
    Sum unserved = Sum.ofVariable(programme.variable(0, 0, Double.POSITIVE_INFINITY));
    charge(part.backlogCost(), unserved);
    programme.between(
        part.waits() ? Double.NEGATIVE_INFINITY : 0,
        new Sum().plus(1, unserved).plus(-1, before),
        part.demand(period));
    return unserved;
  }

  private void addHours(int index, Sum load) {
    Works.Slot slot = works.slot(index);
    if (load.isConstant() && slot.excess(load.constant()) == 0) {
      charge(1, Sum.of(slot.cost(load.constant())));
      return;
    }
    Sum overtime =
        slot.overtime() > 0 ? Sum.ofVariable(programme.variable(0, 0, slot.overtime())) : Sum.of(0);
    charge(slot.overtimeCost(), overtime);
    programme.atMost(
        load.plus(-1, overtime)
            .plus(-1, slack(schedule.scales().hourPenalty(index / works.periods()))),
        slot.hours());
  }

  private Sum slack(double penalty) {
    return goal == Goal.BREACH
        ? Sum.ofVariable(programme.variable(penalty, 0, Double.POSITIVE_INFINITY))
        : Sum.of(0);
  }

  private Sum load(Use use) {
    return loads.computeIfAbsent(use.slot(), absent -> new Sum());
  }

  private void charge(double price, Sum sum) {
    programme.charge(goal == Goal.COST ? price : 0, sum);
  }
}
