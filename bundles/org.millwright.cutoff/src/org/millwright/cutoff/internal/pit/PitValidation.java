package org.millwright.cutoff.internal.pit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.cutoff.internal.ClassChecks;
import org.millwright.cutoff.model.CurveShape;
import org.millwright.cutoff.model.CutoffPackage.Literals;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.cutoff.model.MetalGradeUnit;
import org.millwright.cutoff.model.MetalType;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.SharedPart;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;

/** The checks of a study that schedules blocks. */
record PitValidation(CutoffStudy study, Problems problems) {
  /** A pushback that is mined evenly has a row of the schedule for each block and year. */
  private static final int MOST_WITHOUT_A_SLOPE = 100_000;

  private static final int MOST_SHELLS = 200;

  void run() {
    checkMetals();
    new TermChecks(study, problems).run();
    checkSlope();
    noteUnused();
    if (study.getClasses().isEmpty() == study.getBlocks().isEmpty()) {
      if (!problems.hasError(study, Literals.CUTOFF_STUDY__BLOCKS)) {
        problems.error(
            study,
            Literals.CUTOFF_STUDY__BLOCKS,
            study.getBlocks().isEmpty()
                ? "The pit has no rock."
                : "The study has both classes and blocks.",
            "Give one of the tables blocks and classes.");
      }
      return;
    }
    if (study.getBlocks().isEmpty()) {
      checkClasses();
    } else {
      checkColumns();
    }
    if (!study.isSetSlopeDegrees()
        && new BlockCells(study).size() + study.getClasses().size() * (long) study.getClassSlices()
            > MOST_WITHOUT_A_SLOPE) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__SLOPE_DEGREES,
          "With no slope, a schedule takes up to " + MOST_WITHOUT_A_SLOPE + " blocks.",
          "Set slope_degrees, or give the rock as fewer classes or slices.");
    }
    if (!problems.hasErrors()
        && (SharedPart.heldAlone(study).isEmpty() || !study.getMetals().isEmpty())) {
      new Rock(study, problems).read();
    }
  }

  private void checkMetals() {
    for (MetalType metal : study.getMetals()) {
      if (metal.isSetGradeUnit()
          && metal.isSetProductUnit() == (metal.getGradeUnit() == MetalGradeUnit.MONEY)) {
        problems.error(
            metal,
            Literals.METAL_TYPE__PRODUCT_UNIT,
            metal.isSetProductUnit()
                ? "A grade in money has no product_unit."
                : "product_unit is empty.",
            metal.isSetProductUnit() ? "Leave it empty." : "Enter the unit that the price is for.");
      }
      if (StudySchema.of(study.eClass()).packedTables().get(0).columns().stream()
          .anyMatch(
              column ->
                  !column.name().equals("grade")
                      && Names.term(column.name())
                          .equals(Names.term(Objects.toString(metal.getName(), ""))))) {
        problems.error(
            metal,
            "metal",
            "The blocks have a column " + metal.getName() + " for something else.",
            "Give the metal another name.");
      }
    }
  }

  private void checkSlope() {
    if (!study.isSetSlopeDegrees()) {
      return;
    }
    if (!study.getPushbacks().isEmpty() || !study.getClasses().isEmpty()) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__SLOPE_DEGREES,
          "A slope cannot be used with the table "
              + (study.getClasses().isEmpty() ? "pushbacks" : "classes")
              + ".",
          "Remove one of them. A slope needs blocks with coordinates, and finds their order itself.");
    }
    if (study.getShellTop() < study.getShellStep()
        || study.getShellTop() > MOST_SHELLS * study.getShellStep()) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__SHELL_STEP,
          "shell_step and shell_top must give from 1 to " + MOST_SHELLS + " shells.",
          "Change one of them.");
    }
  }

  private void checkClasses() {
    if (study.getMetals().size() > 1) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__CLASSES,
          "Classes have the grade of one metal, and the study has "
              + study.getMetals().size()
              + ".",
          "Give blocks, with a column for each metal.");
    }
    new ClassChecks(study, problems)
        .run(
            study.getClasses().stream()
                .collect(
                    Collectors.groupingBy(
                        row -> Names.key(Objects.toString(row.getPushback(), "")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
  }

  private void checkColumns() {
    BlockCells cells = new BlockCells(study);
    Place place = Origin.of(study, "blocks");
    Stream.of(
            study.getMetals().stream().map(MetalType::getName).filter(Objects::nonNull),
            Stream.of("grade").filter(any -> study.getMetals().isEmpty()),
            Stream.of("x", "y", "z").filter(any -> study.isSetSlopeDegrees()),
            Stream.of("pushback").filter(any -> !study.getPushbacks().isEmpty()))
        .flatMap(names -> names)
        .filter(name -> !cells.has(name))
        .forEach(
            name ->
                problems.error(
                    place.inColumn(name),
                    "The blocks have no column " + name + ".",
                    "Add it to their file, or load that again if it has one."));
    if (!study.isSetSlopeDegrees() && study.getPushbacks().isEmpty()) {
      cells.tellOfSlope(problems);
    }
    for (int axis = 0; axis < 3; axis++) {
      String setting = "block_size_" + BlockCells.name(axis);
      if ((study.isSetSlopeDegrees() || (cells.has("density") && !cells.has("tonnes")))
          && !(cells.blockSize(axis) > 0)
          && !problems.hasError(
              study,
              study
                  .eClass()
                  .getEStructuralFeature(
                      "blockSize" + BlockCells.name(axis).toUpperCase(Locale.ROOT)))) {
        problems.error(
            study,
            setting,
            "The setting " + setting + " is not set.",
            "Enter the size of a block in metres, or give the blocks a column size_"
                + BlockCells.name(axis)
                + ".");
      }
    }
  }

  private void noteUnused() {
    note(
        List.of("opportunity_cost"),
        study.getOpportunityCost() > 0,
        "a schedule weighs the years by itself");
    note(
        List.of("curve"),
        study.getCurve() == CurveShape.SMOOTH,
        "classes are cut within their own bounds");
    note(
        List.of("price", "selling_cost", "recovery_percent", "market_capacity"),
        !study.getMetals().isEmpty(),
        "the table metals takes its place");
    note(
        List.of("slope_benches", "shell_step", "shell_top", "coordinates"),
        !study.isSetSlopeDegrees(),
        "slope_degrees is not set");
  }

  private void note(List<String> settings, boolean isUnused, String reason) {
    settings.stream()
        .filter(
            name ->
                isUnused
                    && !StudySchema.of(study.eClass())
                        .setting(name)
                        .orElseThrow()
                        .get(study)
                        .isEmpty())
        .forEach(
            name ->
                problems.warning(
                    Origin.of(study, name),
                    "The setting " + name + " is not used, as " + reason + ".",
                    "Clear it."));
  }
}
