package org.millwright.casting.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.casting.model.CastingPackage;
import org.millwright.casting.model.CastingSolution;
import org.millwright.casting.model.ScheduledHeat;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;
import org.millwright.optimise.kind.NamedRows;

/** Reads a person's own schedule against a study. */
record OwnSchedule(CastingProblem problem, Problems problems) {
  Schedule read(CastingSolution solution) {
    List<String> names = problem.heats().stream().map(Heat::name).toList();
    Map<String, ScheduledHeat> rows =
        NamedRows.match(solution.getSchedule(), names, "heat", problems);
    List<String> missing = names.stream().filter(name -> !rows.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      problems.error(
          solution,
          CastingPackage.Literals.CASTING_SOLUTION__SCHEDULE,
          "The schedule has no row for " + Names.list(missing) + ".",
          "Schedule every heat, past the horizon if need be.");
    }
    return new Schedule(
        problem.heats().stream()
            .filter(heat -> rows.containsKey(heat.name()))
            .map(heat -> passage(heat, rows.get(heat.name())))
            .toList());
  }

  private Schedule.Passage passage(Heat heat, ScheduledHeat row) {
    return new Schedule.Passage(
        new Schedule.Stay(furnace(row, Step.EAF, row.getEaf()), row.getEafStart(), row.getEafEnd()),
        new Schedule.Stay(furnace(row, Step.LF, row.getLf()), row.getLfStart(), row.getLfEnd()),
        new Schedule.Stay(heat.caster(), row.getCastStart(), row.getCastEnd()));
  }

  private int furnace(ScheduledHeat row, Step step, String written) {
    Plant plant = problem.plant();
    String name = Objects.toString(written, "");
    OptionalInt found =
        plant
            .machinesOf(step)
            .filter(machine -> Names.key(plant.name(machine)).equals(Names.key(name)))
            .findFirst();
    if (found.isEmpty()) {
      problems.error(
          row,
          step.machineColumn(),
          "The study has no " + step + " '" + name + "'.",
          Names.suggestion(name, plant.machinesOf(step).mapToObj(plant::name).toList()));
    }
    return found.orElse(0);
  }
}
