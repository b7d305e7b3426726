package org.millwright.casting.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.expression.discrete.arithmetic.ArExpression;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;

/**
 * The rules word for word, with a variable for every time. It shares nothing with the solvers, and
 * is fit only for a few heats of a few minutes each.
 */
final class PlainModel {
  private static final int LATEST = 150;

  private record Stay(IntVar machine, IntVar start, IntVar end) {}

  private final Model model = new Model();
  private final CastingProblem problem;
  private final Plant plant;
  private final List<List<Stay>> stays = new ArrayList<>();
  private final List<IntVar> counts = new ArrayList<>();
  private final List<Integer> prices = new ArrayList<>();

  private PlainModel(CastingProblem problem) {
    this.problem = problem;
    plant = problem.plant();
  }

  /** Returns the least cost, or nothing if no schedule obeys the rules. */
  static OptionalInt optimum(CastingProblem problem) {
    return new PlainModel(problem).solve(() -> {});
  }

  /** Returns the least cost with a price on each minute of one step between two minutes. */
  static OptionalInt optimum(CastingProblem problem, Step step, Interval peak, int price) {
    PlainModel plain = new PlainModel(problem);
    return plain.solve(
        () ->
            plain.stays.stream()
                .map(heat -> heat.get(step.ordinal()))
                .forEach(
                    stay ->
                        plain.charge(
                            stay.end.min(peak.end()).sub(stay.start.max(peak.start())).max(0),
                            price)));
  }

  private OptionalInt solve(Runnable addCosts) {
    problem.heats().forEach(this::addHeat);
    plant.machinesOf(Step.CCM).mapToObj(problem::queue).forEach(this::addCaster);
    addCosts.run();
    IntVar cost = model.intVar(-100_000_000, 100_000_000, true);
    model
        .scalar(
            counts.toArray(IntVar[]::new),
            prices.stream().mapToInt(price -> price).toArray(),
            "=",
            cost)
        .post();
    model.setObjective(Model.MINIMIZE, cost);
    model
        .getSolver()
        .setSearch(Search.lastConflict(Search.domOverWDegSearch(model.retrieveIntVars(true))));
    OptionalInt best = OptionalInt.empty();
    while (model.getSolver().solve()) {
      best = OptionalInt.of(cost.getValue());
    }
    return best;
  }

  private void addHeat(Heat heat) {
    Stay melting = stay(heat, Step.EAF);
    Stay refining = stay(heat, Step.LF);
    Stay casting = stay(heat, Step.CCM);
    stays.add(List.of(melting, refining, casting));
    Heat.Durations durations = heat.durations();
    Costs costs = problem.costs();
    charge(
        between(melting.start, melting.end, durations.melting(), LATEST).sub(durations.melting()),
        costs.furnaceWait());
    charge(
        between(refining.start, refining.end, durations.rushedRefining(), heat.limits().inLf())
            .neg()
            .add(durations.refining())
            .max(0),
        costs.rush());
    between(casting.start, casting.end, durations.casting(), durations.slowedCasting());
    charge(between(melting.end, casting.start, 0, heat.limits().inLadle()), costs.ladle());
    charge(casting.start.le(problem.day().horizon()), -costs.heatProfit());
    transfer(melting, refining, heat.limits().beforeLf());
    transfer(refining, casting, heat.limits().beforeCaster());
  }

  private Stay stay(Heat heat, Step step) {
    Stay stay =
        new Stay(
            step == Step.CCM
                ? model.intVar(heat.caster())
                : model.intVar(plant.machinesOf(step).toArray()),
            model.intVar(-10, LATEST, true),
            model.intVar(-10, LATEST, true));
    Heat.Hold hold = heat.pin(step);
    hold.machine().ifPresent(machine -> stay.machine.eq(machine).post());
    hold.start().ifPresent(time -> stay.start.eq(time).post());
    hold.end().ifPresent(time -> stay.end.eq(time).post());
    if (hold.start().isEmpty() && hold.end().isEmpty()) {
      problem.day().now().ifPresent(now -> stay.start.ge(now).post());
    }
    plant
        .machinesOf(step)
        .forEach(
            machine -> {
              Equipment equipment = plant.machines().get(machine);
              stay.machine.ne(machine).or(stay.start.ge(equipment.availableFrom())).post();
              equipment
                  .stops()
                  .forEach(
                      stop ->
                          stay.machine
                              .ne(machine)
                              .or(stay.end.le(stop.start()), stay.start.ge(stop.end()))
                              .post());
            });
    int setup = plant.machines().get(stay.machine.getLB()).setup();
    stays.stream()
        .filter(any -> step != Step.CCM)
        .map(earlier -> earlier.get(step.ordinal()))
        .forEach(
            other ->
                model
                    .or(
                        model.arithm(stay.machine, "!=", other.machine),
                        model.arithm(stay.start, "-", other.end, ">=", setup),
                        model.arithm(other.start, "-", stay.end, ">=", setup))
                    .post());
    return stay;
  }

  private void transfer(Stay from, Stay to, int longest) {
    IntVar gap = between(from.end, to.start, 0, longest);
    from.machine.stream()
        .forEach(
            source ->
                to.machine.stream()
                    .forEach(
                        target ->
                            from.machine
                                .ne(source)
                                .or(
                                    to.machine.ne(target),
                                    gap.ge(plant.transfer(source, target).orElse(LATEST)))
                                .post()));
  }

  private void addCaster(int[] queue) {
    List<IntVar> breaks = new ArrayList<>();
    for (int place = 1; place < queue.length; place++) {
      IntVar gap =
          between(
              stays.get(queue[place - 1]).get(2).end,
              stays.get(queue[place]).get(2).start,
              0,
              LATEST);
      gap.eq(0).or(gap.ge(plant.castSetup())).post();
      breaks.add(gap.gt(0).boolVar());
      charge(breaks.get(place - 1), problem.costs().castBreak());
      if (!problem
          .heats()
          .get(queue[place])
          .product()
          .equals(problem.heats().get(queue[place - 1]).product())) {
        gap.gt(0).post();
      }
      if (place >= plant.tundishLife()) {
        model
            .sum(breaks.subList(place - plant.tundishLife(), place).toArray(IntVar[]::new), ">", 0)
            .post();
      }
    }
  }

  private IntVar between(IntVar from, IntVar to, int least, int most) {
    IntVar minutes = model.intVar(least, most, true);
    model.arithm(to, "-", from, "=", minutes).post();
    return minutes;
  }

  private void charge(ArExpression count, double price) {
    counts.add(count.intVar());
    prices.add((int) price);
  }
}
