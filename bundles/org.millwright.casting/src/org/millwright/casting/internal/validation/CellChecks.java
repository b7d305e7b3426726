package org.millwright.casting.internal.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Stages;
import org.millwright.casting.model.CastingPackage.Literals;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.Grade;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.Maintenance;
import org.millwright.casting.model.Pin;
import org.millwright.casting.model.ShopMachine;
import org.millwright.casting.model.Transfer;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;

/** Checks that compare a few cells, and that hold even while others are missing or wrong. */
public final class CellChecks {
  private final CastingStudy study;
  private final Problems problems;

  /** Prepares the checks of a study. */
  public CellChecks(CastingStudy study, Problems problems) {
    this.study = study;
    this.problems = problems;
  }

  /** Adds the problems. */
  public void run() {
    study.getMachines().forEach(this::checkStage);
    study.getTransfers().forEach(this::checkDirection);
    requireAtMost(
        study,
        Literals.CASTING_STUDY__LF_MIN_MINUTES,
        Literals.CASTING_STUDY__LF_MINUTES,
        "lf_min_minutes is above lf_minutes.");
    for (HeatOrder heat : study.getHeats()) {
      requireStep(heat, Literals.HEAT_ORDER__CASTER, heat.getCaster(), Step.CCM);
      requireAtMost(
          heat,
          Literals.HEAT_ORDER__CAST_MINUTES,
          Literals.HEAT_ORDER__MAX_CAST_MINUTES,
          "cast_minutes is above max_cast_minutes.");
    }
    study.getMaintenance().forEach(this::checkStop);
    for (Pin pin : study.getPins()) {
      requireStep(pin, Literals.PIN__EAF, pin.getEaf(), Step.EAF);
      requireStep(pin, Literals.PIN__LF, pin.getLf(), Step.LF);
    }
    checkSpelling(Literals.HEAT_ORDER__GRADE, HeatOrder::getGrade);
    checkSpelling(Literals.HEAT_ORDER__SIZE, HeatOrder::getSize);
    checkGradesAreUsed();
  }

  /** Only a model file can name another stage. */
  private void checkStage(ShopMachine machine) {
    if (machine.getStage() != null && Stages.stepOf(machine).isEmpty()) {
      problems.error(
          machine,
          "stage",
          "A melt shop has no stage '" + machine.getStage().getName() + "'.",
          "Use one of: EAF, LF, CCM.");
    }
  }

  private void checkDirection(Transfer transfer) {
    Optional<Step> from = Stages.stepOf(transfer.getFrom());
    Optional<Step> to = Stages.stepOf(transfer.getTo());
    if (from.isPresent()
        && to.isPresent()
        && !Stages.follow(transfer.getFrom(), transfer.getTo())) {
      problems.error(
          transfer,
          Literals.TRANSFER__TO,
          "No ladle goes from " + Stages.noun(from.get()) + " to " + Stages.noun(to.get()) + ".",
          "A transfer leads from an EAF to an LF, or from an LF to a caster.");
    }
  }

  private void checkStop(Maintenance stop) {
    if (problems.isUsable(stop, Literals.MAINTENANCE__START)
        && problems.isUsable(stop, Literals.MAINTENANCE__END)
        && stop.getEnd() <= stop.getStart()) {
      problems.error(
          stop,
          Literals.MAINTENANCE__END,
          "The stop ends at minute "
              + stop.getEnd()
              + ", which is not after its start at minute "
              + stop.getStart()
              + ".",
          "Correct one of them. Give a time outside the first 24 hours in minutes.");
    }
  }

  private void requireStep(Element row, EStructuralFeature cell, ShopMachine machine, Step step) {
    Stages.stepOf(machine)
        .filter(actual -> actual != step)
        .ifPresent(
            actual ->
                problems.error(
                    row,
                    cell,
                    machine.getName() + " is " + Stages.noun(actual) + ".",
                    "Name " + Stages.noun(step) + ", or correct the machine's stage."));
  }

  private void requireAtMost(
      Element row, EStructuralFeature lesser, EStructuralFeature greater, String message) {
    if (problems.isUsable(row, lesser)
        && problems.isUsable(row, greater)
        && (int) row.eGet(lesser) > (int) row.eGet(greater)) {
      problems.error(
          row, lesser, message, "Enter at most " + row.eGet(greater) + ", or correct the other.");
    }
  }

  private void checkSpelling(EStructuralFeature cell, Function<HeatOrder, String> text) {
    Map<String, String> firstSpellings = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (HeatOrder heat : study.getHeats()) {
      String written = Objects.toString(text.apply(heat), "");
      String first =
          firstSpellings.computeIfAbsent(Names.key(written).replace(" ", ""), key -> written);
      if (seen.add(written) && !first.equals(written)) {
        problems.warning(
            heat,
            cell,
            "'"
                + written
                + "' and '"
                + first
                + "' count as different, so a cast breaks between them.",
            "If they are the same, spell them alike.");
      }
    }
  }

  private void checkGradesAreUsed() {
    List<String> used =
        study.getHeats().stream()
            .map(HeatOrder::getGrade)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    Set<String> keys = used.stream().map(Names::key).collect(Collectors.toSet());
    for (Grade grade : study.getGrades()) {
      Optional.ofNullable(grade.getName())
          .filter(name -> !keys.contains(Names.key(name)))
          .ifPresent(
              name ->
                  problems.warning(
                      grade,
                      CorePackage.Literals.NAMED_ELEMENT__NAME,
                      "No heat has the grade " + name + ", so these limits are not used.",
                      Names.misspelt(name, used)
                          .map(likely -> "Did you mean " + likely + "?")
                          .orElse("Check its spelling.")));
    }
  }
}
