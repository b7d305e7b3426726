package org.millwright.casting.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Interval;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Stages;
import org.millwright.model.value.Names;
import org.millwright.optimise.kind.Evaluation;

/** Judges a schedule. */
public final class CastingEvaluator {
  private record Visit(Heat heat, Interval minutes) {}

  private final CastingProblem problem;
  private final Schedule schedule;
  private final Checks checks = new Checks();

  private CastingEvaluator(CastingProblem problem, Schedule schedule) {
    this.problem = problem;
    this.schedule = schedule;
  }

  /** Checks each rule, and computes what each heat adds to the objective. */
  public static Evaluation evaluate(CastingProblem problem, Schedule schedule) {
    return new CastingEvaluator(problem, schedule).run();
  }

  private Evaluation run() {
    List<Heat> heats = problem.heats();
    int scheduled =
        (int)
            IntStream.range(0, schedule.passages().size())
                .filter(
                    heat ->
                        heat >= heats.size()
                            || schedule.passages().get(heat).stays().size()
                                == heats.get(heat).route().size())
                .count();
    checks.add(
        "heats",
        "",
        scheduled == heats.size(),
        () -> scheduled + " of " + heats.size() + " are scheduled");
    if (scheduled != heats.size() || scheduled != schedule.passages().size()) {
      return new Evaluation(List.of(), checks.list());
    }
    Map<Integer, List<Visit>> visits = new TreeMap<>();
    for (int index = 0; index < heats.size(); index++) {
      new HeatRules(problem, heats.get(index), schedule.passages().get(index), checks).run();
      for (Schedule.Stay stay : schedule.passages().get(index).stays()) {
        visits
            .computeIfAbsent(stay.machine(), machine -> new ArrayList<>())
            .add(new Visit(heats.get(index), stay.interval()));
      }
    }
    visits.forEach((machine, own) -> checkMachine(problem.plant().machines().get(machine), own));
    problem.sequences().forEach(this::checkOneCaster);
    List<Cast> casts = Cast.all(problem, schedule);
    for (int index = 0; index < casts.size(); index++) {
      checkCast(casts.get(index));
      if (casts.get(index).reason().isPresent()) {
        checkBreak(casts.get(index), casts.get(index + 1));
      }
    }
    List<Tally> tallies = Tally.byHeat(problem, schedule, casts);
    return new Evaluation(
        IntStream.range(0, heats.size())
            .mapToObj(
                heat ->
                    new Evaluation.Term(
                        heats.get(heat).name(), tallies.get(heat).value(problem.costs())))
            .toList(),
        checks.list());
  }

  private void checkMachine(Equipment machine, List<Visit> visits) {
    visits.sort(Comparator.comparingInt(visit -> visit.minutes().start()));
    checks.notBefore(
        "available_from",
        machine.name(),
        visits.get(0).minutes().start(),
        machine.availableFrom(),
        "first start",
        problem.day());
    for (Interval stop : machine.stops()) {
      List<String> inside =
          visits.stream()
              .filter(visit -> visit.minutes().overlaps(stop))
              .map(visit -> visit.heat().name())
              .toList();
      checks.add(
          "maintenance",
          machine.name(),
          inside.isEmpty(),
          () ->
              "holds "
                  + (inside.isEmpty() ? "no heat" : Names.list(inside))
                  + " from "
                  + problem.day().text(stop));
    }
    // On a caster, the rules of its casts keep the heats apart.
    for (int index = 1; machine.step() != Step.CCM && index < visits.size(); index++) {
      Visit before = visits.get(index - 1);
      Visit visit = visits.get(index);
      checks.atLeast(
          Stages.stepOf(machine.stage()).map(step -> step.machineColumn() + "_").orElse("")
              + "setup_minutes",
          visit.heat().name(),
          visit.minutes().start() - before.minutes().end(),
          machine.setup(),
          "minutes after " + before.heat().name() + " in " + machine.name());
    }
  }

  private void checkOneCaster(List<Integer> sequence) {
    Heat first = problem.heats().get(sequence.get(0));
    if (first.caster() == Heat.ANY_CASTER) {
      long casters =
          sequence.stream().map(heat -> schedule.stay(heat, Step.CCM).machine()).distinct().count();
      checks.atMost("sequence", first.order().sequence(), (int) casters, 1, "casters pour it");
    }
  }

  private void checkCast(Cast cast) {
    String first = problem.heats().get(cast.first()).name();
    List<Heat.Product> products = new ArrayList<>();
    cast.heats().stream()
        .map(heat -> problem.heats().get(heat).product())
        .filter(product -> products.stream().noneMatch(product::mixesWith))
        .forEach(products::add);
    checks.atMost(
        "product_change", first, products.size(), 1, "pairs of grade and size in its cast");
    checks.atMost(
        "tundish_life",
        first,
        cast.heats().size(),
        problem.plant().tundishLife(),
        "heats in its cast");
  }

  private void checkBreak(Cast cast, Cast next) {
    checks.atLeast(
        "cast_setup_minutes",
        problem.heats().get(next.first()).name(),
        next.minutes().start() - cast.minutes().end(),
        problem.plant().setup(cast.caster()),
        "minutes after " + problem.heats().get(cast.last()).name());
  }
}
