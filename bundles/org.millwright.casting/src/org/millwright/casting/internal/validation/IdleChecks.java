package org.millwright.casting.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Routings;
import org.millwright.casting.model.CastingPackage;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.MachineTime;
import org.millwright.model.core.CorePackage;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;

/**
 * Warns of the machines and times that no heat can use, given a study's snapshot and the routings
 * that made it.
 */
public record IdleChecks(
    CastingStudy study, Routings routings, CastingProblem problem, Problems problems) {
  /** Adds the problems. */
  public void run() {
    warnOfIdleMachines();
    study.getTimes().stream().filter(row -> !routings.isUsed(row)).forEach(this::warnOfUnusedTime);
  }

  private void warnOfIdleMachines() {
    Plant plant = problem.plant();
    Set<Plant.Link> links = plant.transfers().keySet();
    for (int index = 0; index < plant.machines().size(); index++) {
      int machine = index;
      Step step = plant.machines().get(machine).step();
      boolean isLeft = links.stream().anyMatch(link -> link.from() == machine);
      boolean isReached = step == Step.EAF || links.stream().anyMatch(link -> link.to() == machine);
      if (step != Step.CCM && !(isLeft && isReached)) {
        problems.warning(
            study.getMachines().get(machine),
            CorePackage.Literals.NAMED_ELEMENT__NAME,
            "No transfer leads "
                + (isLeft ? "to " : "from ")
                + plant.name(machine)
                + ", so it is not used.",
            "Add its transfers.");
      }
    }
  }

  private void warnOfUnusedTime(MachineTime row) {
    List<String> heats = problem.heats().stream().map(Heat::name).toList();
    String remedy =
        Optional.ofNullable(row.getHeat())
            .filter(name -> !heats.contains(name))
            .flatMap(name -> Names.misspelt(name, heats))
            .map(likely -> "Did you mean " + likely + "?")
            .orElse(
                "Check its heat, grade and size. A heat's cast_minutes and a more specific row come before it.");
    problems.warning(
        row,
        CastingPackage.Literals.MACHINE_TIME__MINUTES,
        "No heat takes this time in " + row.getMachine().getName() + ".",
        remedy);
  }
}
