package org.millwright.casting.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;
import org.millwright.casting.model.CastingStudy;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;

/** Names the limit that keeps a heat from every route to its caster. */
public final class RouteChecks {
  private final CastingStudy study;
  private final CastingProblem problem;
  private final Problems problems;
  private final Set<Integer> unreached = new HashSet<>();

  /** Prepares the checks of a study, beside its snapshot. */
  public RouteChecks(CastingStudy study, CastingProblem problem, Problems problems) {
    this.study = study;
    this.problem = problem;
    this.problems = problems;
  }

  /** Adds the problems. */
  public void run() {
    problem.heats().forEach(this::check);
    warnOfIdleFurnaces();
  }

  private void check(Heat heat) {
    String caster = problem.plant().name(heat.caster());
    List<Route> routes = Route.all(problem.plant(), heat);
    if (routes.isEmpty()) {
      if (unreached.add(heat.caster())) {
        problems.error(
            study.getMachines().get(heat.caster()),
            "machine",
            "No route leads from an EAF through an LF to " + caster + ", which has heats to cast.",
            "Add the transfers.");
      }
      return;
    }
    Heat.Limits limits = heat.limits();
    int refining = heat.durations().rushedRefining();
    if (refining > limits.inLf()) {
      blame(heat, "max_in_lf_minutes", limits.inLf(), "the shortest treatment", refining);
    }
    int toCaster = least(routes, Route::toCaster);
    if (toCaster > limits.beforeCaster()) {
      blame(
          heat,
          "max_before_caster_minutes",
          limits.beforeCaster(),
          "the quickest transfer to " + caster,
          toCaster);
      return;
    }
    routes = routes.stream().filter(route -> route.toCaster() <= limits.beforeCaster()).toList();
    int toLf = least(routes, Route::toLf);
    if (toLf > limits.beforeLf()) {
      blame(
          heat,
          "max_before_lf_minutes",
          limits.beforeLf(),
          "the quickest transfer to an LF that reaches " + caster + " in time",
          toLf);
      return;
    }
    int inLadle =
        least(
            routes.stream().filter(route -> route.toLf() <= limits.beforeLf()).toList(),
            Route::shortestInLadle);
    if (inLadle > limits.inLadle()) {
      blame(
          heat,
          "max_in_ladle_minutes",
          limits.inLadle(),
          "the quickest way through an LF to " + caster,
          inLadle);
    }
  }

  /** Marks the cell that the heat has its limit from: its grade's, or else the study's. */
  private void blame(Heat heat, String limit, int value, String what, int needed) {
    Column cell =
        StudySchema.of(study.eClass())
            .table("grades")
            .orElseThrow()
            .column(study, limit)
            .orElseThrow();
    Element owner =
        study.getGrades().stream()
            .filter(
                grade ->
                    Names.key(grade.getName()).equals(Names.key(heat.product().grade()))
                        && !cell.get(grade).isEmpty())
            .<Element>map(grade -> grade)
            .findFirst()
            .orElse(study);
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
            + heat.name()
            + " has no route.",
        "Raise it to at least " + needed + ".");
  }

  private void warnOfIdleFurnaces() {
    Set<Plant.Link> links = problem.plant().transfers().keySet();
    for (int index = 0; index < study.getMachines().size(); index++) {
      int machine = index;
      Step step = problem.plant().machines().get(machine).step();
      boolean isLeft = links.stream().anyMatch(link -> link.from() == machine);
      boolean isReached = step == Step.EAF || links.stream().anyMatch(link -> link.to() == machine);
      if (step != Step.CCM && !(isLeft && isReached)) {
        problems.warning(
            study.getMachines().get(machine),
            CorePackage.Literals.NAMED_ELEMENT__NAME,
            "No transfer leads "
                + (isLeft ? "to " : "from ")
                + problem.plant().name(machine)
                + ", so it is not used.",
            "Add its transfers.");
      }
    }
  }

  private static int least(List<Route> routes, ToIntFunction<Route> minutes) {
    return routes.stream().mapToInt(minutes).min().orElseThrow();
  }
}
