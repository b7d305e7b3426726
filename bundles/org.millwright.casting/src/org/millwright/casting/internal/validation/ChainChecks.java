package org.millwright.casting.internal.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Chains;
import org.millwright.casting.Heat;
import org.millwright.casting.Operation;
import org.millwright.casting.Plant;
import org.millwright.casting.internal.Routings;
import org.millwright.casting.internal.Stages;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.RouteStep;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;

/** Names the time, transfer or limit that keeps a heat from its caster. */
public final class ChainChecks {
  private final CastingStudy study;
  private final Routings routings;
  private final CastingProblem problem;
  private final Plant plant;
  private final Problems problems;

  /** A fault that many heats share is named for the first of them. */
  private final Set<String> remediesGiven = new HashSet<>();

  /** Prepares the checks of a study, beside its snapshot and the routings that made it. */
  public ChainChecks(
      CastingStudy study, Routings routings, CastingProblem problem, Problems problems) {
    this.study = study;
    this.routings = routings;
    this.problem = problem.withHeats(problem.heats().stream().map(Heat::unpinned).toList());
    this.problems = problems;
    plant = problem.plant();
  }

  /** Adds the problems. */
  public void run() {
    for (int index = 0; index < problem.heats().size(); index++) {
      Heat heat = problem.heats().get(index);
      HeatOrder row = study.getHeats().get(index);
      if (new Chains(plant, heat).isEmpty()
          && IntStream.rangeClosed(0, heat.castStep()).allMatch(step -> hasTime(heat, row, step))) {
        blameLimit(heat, row);
      }
    }
    if (!problems.hasErrors()) {
      problem.sequences().forEach(this::checkCommonCaster);
    }
  }

  static String destination(Plant plant, Heat heat) {
    return heat.caster() == Heat.ANY_CASTER ? "a caster" : plant.name(heat.caster());
  }

  private boolean hasTime(Heat heat, HeatOrder row, int step) {
    Operation operation = heat.route().get(step);
    boolean isCast = step == heat.castStep();
    List<Operation.Times> times =
        plant
            .machinesAt(operation.stage())
            .filter(
                machine -> !isCast || heat.caster() == Heat.ANY_CASTER || heat.caster() == machine)
            .boxed()
            .flatMap(machine -> operation.in(machine).stream())
            .toList();
    if (plant.machinesAt(operation.stage()).findAny().isEmpty()) {
      once(
          row,
          "heat",
          heat.name()
              + " takes the standard route, but the shop has no machine at "
              + operation.stage()
              + ".",
          plant.hasRoutes()
              ? "Give it a route in its column route, or add a route named "
                  + (heat.product().grade().isEmpty() ? "as its grade" : heat.product().grade())
                  + "."
              : "Add a machine at " + operation.stage() + ", or add the table routes.");
    } else if (times.isEmpty()) {
      once(
          row,
          isCast ? "cast_minutes" : "heat",
          heat.name()
              + " has no time "
              + (isCast
                  ? "on " + destination(plant, heat)
                  : "in any machine of " + operation.stage())
              + ".",
          isCast
              ? "Enter its cast_minutes, or a time for it in times."
              : "Enter minutes for its step "
                  + (step + 1)
                  + " in routes, or a time for it in times.");
    } else if (times.stream().allMatch(each -> each.shortest() > each.longest())) {
      blame(
          row,
          "max_in_lf_minutes",
          times.get(0).longest(),
          "the shortest treatment",
          times.stream().mapToInt(Operation.Times::shortest).min().orElseThrow());
    } else {
      return true;
    }
    return false;
  }

  /** Lifts all limits, and puts them back from the caster upstream until one leaves no chain. */
  private void blameLimit(Heat heat, HeatOrder row) {
    List<Operation> route =
        new ArrayList<>(
            heat.route().stream().map(step -> step.withLongestBefore(Heat.NO_LIMIT)).toList());
    Chains open = new Chains(plant, heat.withRoute(route, Heat.NO_LIMIT));
    String caster = destination(plant, heat);
    List<String> upstream =
        routings.stages(row).subList(0, heat.castStep()).stream().map(Stages::noun).toList();
    String through =
        upstream.size() == 1 ? "" : " through " + Names.list(upstream.subList(1, upstream.size()));
    if (open.isEmpty()) {
      String way = "No route leads from " + upstream.get(0) + through + " to " + caster;
      if (heat.caster() == Heat.ANY_CASTER || !heat.hasStandardRoute()) {
        once(
            row,
            "heat",
            way + ", as " + heat.name() + " needs.",
            "Add the transfers along "
                + String.join(", ", routings.stages(row))
                + " between machines in which it has a time.");
      } else {
        problems.error(
            study.getMachines().get(heat.caster()),
            "machine",
            way + ", which has heats to cast.",
            "Add the transfers.");
      }
      return;
    }
    for (int step = heat.castStep(); step > 0; step--) {
      route.set(step, heat.route().get(step));
      Chains limited = new Chains(plant, heat.withRoute(route, Heat.NO_LIMIT));
      if (limited.isEmpty()) {
        String target =
            step == heat.castStep()
                ? caster
                : upstream.get(step) + " that reaches " + caster + " in time";
        blameBefore(
            heat,
            row,
            step,
            "the quickest transfer to " + target,
            open.transfers(step).min().orElseThrow());
        return;
      }
      open = limited;
    }
    blame(
        row,
        "max_in_ladle_minutes",
        heat.longestInLadle(),
        "the quickest way" + through + " to " + caster,
        open.lead());
  }

  private void blameBefore(Heat heat, HeatOrder row, int step, String what, int needed) {
    int limit = heat.route().get(step).longestBefore();
    Optional<RouteStep> own =
        routings.rows(row).stream().skip(step).findFirst().filter(RouteStep::isSetMaxBeforeMinutes);
    if (own.isPresent()) {
      error(own.get(), row, "max_before_minutes", limit, what, needed);
    } else {
      blame(
          row,
          step == heat.castStep() ? "max_before_caster_minutes" : "max_before_lf_minutes",
          limit,
          what,
          needed);
    }
  }

  /** Marks the cell that the heat has its limit from: its grade's, or else the study's. */
  private void blame(HeatOrder heat, String limit, int value, String what, int needed) {
    Column cell =
        StudySchema.of(study.eClass())
            .table("grades")
            .orElseThrow()
            .column(study, limit)
            .orElseThrow();
    error(
        routings
            .grade(heat)
            .filter(grade -> !cell.get(grade).isEmpty())
            .<Element>map(grade -> grade)
            .orElse(study),
        heat,
        limit,
        value,
        what,
        needed);
  }

  private void error(
      Element owner, HeatOrder heat, String limit, int value, String what, int needed) {
    problems.error(
        owner,
        limit,
        limit
            + " is "
            + value
            + ", but "
            + what
            + " takes "
            + needed
            + " minutes, so "
            + heat.getName()
            + " has no route.",
        "Raise it to at least " + needed + ".");
  }

  private void once(HeatOrder row, String column, String message, String remedy) {
    if (remediesGiven.add(remedy)) {
      problems.error(row, column, message, remedy);
    }
  }

  private void checkCommonCaster(List<Integer> sequence) {
    if (problem.heats().get(sequence.get(0)).caster() != Heat.ANY_CASTER
        || !problem.casters(sequence).isEmpty()) {
      return;
    }
    int misfit =
        IntStream.range(1, sequence.size())
            .filter(place -> problem.casters(sequence.subList(0, place + 1)).isEmpty())
            .findFirst()
            .orElseThrow();
    Heat heat = problem.heats().get(sequence.get(misfit));
    problems.error(
        study.getHeats().get(sequence.get(misfit)),
        "sequence",
        "The sequence "
            + heat.order().sequence()
            + " has no common caster: "
            + heat.name()
            + " can use "
            + names(sequence.subList(misfit, misfit + 1))
            + ", and the heats before it "
            + names(sequence.subList(0, misfit))
            + ".",
        "Split the sequence, or add a time and a transfer for one of those casters.");
  }

  private String names(List<Integer> heats) {
    return Names.list(problem.casters(heats).stream().map(plant::name).toList());
  }
}
