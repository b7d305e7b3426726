package org.millwright.cutoff.internal.pit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.millwright.cutoff.internal.Blocks;
import org.millwright.cutoff.internal.CutoffSnapshot;
import org.millwright.cutoff.model.CutoffPackage.Literals;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.cutoff.model.GradeClass;
import org.millwright.cutoff.model.Pushback;
import org.millwright.cutoff.pit.BlockModel;
import org.millwright.cutoff.pit.Layout;
import org.millwright.cutoff.pit.Metal;
import org.millwright.cutoff.pit.Pushbacks;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Unit;

/**
 * Reads the tonnes, grades and factors of the blocks or classes of a study whose units are set, and
 * names what is wrong with them.
 */
final class Rock {
  private static final double DENSEST = 23;

  private final CutoffStudy study;
  private final BlockCells cells;
  private final Problems problems;
  private final Place place;

  Rock(CutoffStudy study, Problems problems) {
    this.study = study;
    this.problems = problems;
    cells = new BlockCells(study);
    place = Origin.of(study, "blocks");
  }

  /** Returns nothing if the blocks cannot be laid out. */
  Optional<BlockModel> read() {
    return study.getBlocks().isEmpty() ? Optional.of(ofClasses()) : ofBlocks();
  }

  private Optional<BlockModel> ofBlocks() {
    double[] tonnes = tonnes();
    List<IntToDoubleFunction> grades =
        new PitSnapshot(study).metals().stream().map(this::grades).toList();
    IntToDoubleFunction mining = factors("mining_factor");
    IntToDoubleFunction processing = factors("processing_factor");
    Optional<? extends Layout> layout =
        study.isSetSlopeDegrees()
            ? new Gridding(study, problems).grid()
            : Optional.of(pushbacks(cells.words("pushback")));
    return layout.map(
        found ->
            new BlockModel(
                tonnes.length, block -> tonnes[block], grades, mining, processing, found));
  }

  private BlockModel ofClasses() {
    int slices = study.getClassSlices();
    List<GradeClass> rows = List.copyOf(study.getClasses());
    double[] tonnes = rows.stream().mapToDouble(row -> row.getTonnes() / slices).toArray();
    double[] grades =
        rows.stream()
            .flatMapToDouble(row -> DoubleStream.of(CutoffSnapshot.stratum(row).slices(slices)))
            .toArray();
    Pushbacks parts =
        pushbacks(rows.stream().map(row -> Objects.toString(row.getPushback(), "")).toList());
    return new BlockModel(
        grades.length,
        block -> tonnes[block / slices],
        List.of(block -> grades[block]),
        block -> 1,
        block -> 1,
        new Pushbacks(parts.names(), block -> parts.of().applyAsInt(block / slices)));
  }

  private double[] tonnes() {
    double[] tonnes = cells.numbers("tonnes");
    double[] densities = cells.has("density") ? cells.numbers("density") : new double[0];
    double volume =
        densities.length == 0
            ? 0
            : cells.blockSize(0)
                * cells.blockSize(1)
                * cells.blockSize(2)
                * Unit.TONNE
                    .convert(BigDecimal.ONE, CutoffSnapshot.unit(study.getTonnageUnit()))
                    .doubleValue();
    Offenders missing = new Offenders();
    Offenders negative = new Offenders();
    for (int block = 0; block < tonnes.length; block++) {
      boolean isByDensity = Double.isNaN(tonnes[block]) && densities.length > 0;
      double cell = isByDensity ? densities[block] : tonnes[block];
      Blocks.Sort sort = Blocks.sort(cell, 0, 1);
      tonnes[block] = sort != Blocks.Sort.GRADED ? 0 : isByDensity ? cell * volume : cell;
      if (sort != Blocks.Sort.GRADED) {
        (sort == Blocks.Sort.NO_TONNES ? missing : negative).add(block, cell);
      }
    }
    IntStream.range(0, densities.length)
        .filter(
            block ->
                densities[block] > DENSEST
                    && densities[block] < Blocks.HUGE
                    && Double.compare(tonnes[block], densities[block] * volume) == 0)
        .findFirst()
        .ifPresent(
            block ->
                problems.error(
                    place.inColumn("density"),
                    "Block "
                        + (block + 1)
                        + " has a density of "
                        + Numbers.exact(densities[block])
                        + ", which no rock has.",
                    "Give it in tonnes a cubic metre, or write -99 if it is not known."));
    negative
        .having("negative tonnes or density")
        .ifPresent(
            message ->
                problems.error(
                    place, message, "Correct them, or write -99 if they are not known."));
    missing
        .having("no tonnes or density, or a missing-value mark")
        .ifPresent(
            message ->
                problems.warning(
                    place, message + " Those weigh nothing.", "Give them if they are rock."));
    if (Arrays.stream(tonnes).noneMatch(weight -> weight > 0)) {
      problems.error(
          place,
          "No block has any tonnes.",
          "Check the column tonnes, or density and the size of a block.");
    }
    return tonnes;
  }

  private IntToDoubleFunction grades(Metal metal) {
    String column = metal.name().isEmpty() ? "grade" : metal.name();
    double[] grades = cells.numbers(column);
    Unit ton = CutoffSnapshot.unit(study.getTonnageUnit());
    double purest =
        Unit.named(metal.gradeUnit()).map(unit -> 1 / unit.contentOf(ton, ton)).orElse(Blocks.HUGE);
    Offenders missing = new Offenders();
    Offenders impossible = new Offenders();
    for (int block = 0; block < grades.length; block++) {
      Blocks.Sort sort = Blocks.sort(0, grades[block], purest);
      if (sort != Blocks.Sort.GRADED) {
        (sort == Blocks.Sort.NO_GRADE ? missing : impossible).add(block, grades[block]);
        grades[block] = 0;
      }
    }
    impossible
        .having(
            "a "
                + column
                + " above "
                + Numbers.brief(purest)
                + " "
                + metal.gradeUnit()
                + ", which no rock has")
        .ifPresent(message -> problems.error(place.inColumn(column), message, "Check grade_unit."));
    missing
        .having("no " + column + ", or a missing-value mark")
        .ifPresent(
            message ->
                problems.warning(
                    place.inColumn(column),
                    message + " Their grade is taken as 0.",
                    "Give it if they hold metal."));
    return block -> grades[block];
  }

  private IntToDoubleFunction factors(String column) {
    if (!cells.has(column)) {
      return block -> 1;
    }
    double[] factors = cells.numbers(column);
    Offenders missing = new Offenders();
    Offenders negative = new Offenders();
    for (int block = 0; block < factors.length; block++) {
      Blocks.Sort sort = Blocks.sort(factors[block], 0, 1);
      if (sort != Blocks.Sort.GRADED && !Double.isNaN(factors[block])) {
        (sort == Blocks.Sort.NO_TONNES ? missing : negative).add(block, factors[block]);
      }
      factors[block] = sort == Blocks.Sort.GRADED ? factors[block] : 1;
    }
    negative
        .having("a negative " + column)
        .ifPresent(
            message ->
                problems.error(
                    place.inColumn(column), message, "Correct them, or leave them empty for 1."));
    missing
        .having("a missing-value mark")
        .ifPresent(
            message ->
                problems.warning(
                    place.inColumn(column),
                    message + " Their " + column + " is taken as 1.",
                    "Give it if it is known."));
    return block -> factors[block];
  }

  /** Takes the pushback that each row names. */
  private Pushbacks pushbacks(List<String> named) {
    List<String> names = study.getPushbacks().stream().map(Pushback::getName).toList();
    if (names.isEmpty()) {
      if (named.stream().distinct().count() > 1) {
        problems.warning(
            study,
            Literals.CUTOFF_STUDY__PUSHBACKS,
            "The rock has pushbacks, but their order is not given, so it is all mined as one.",
            "List them in the table pushbacks.");
      }
      return new Pushbacks(List.of("Pit"), block -> 0);
    }
    Map<String, Integer> places = new HashMap<>();
    List<String> keys = names.stream().map(Names::key).toList();
    int[] of =
        named.stream()
            .mapToInt(name -> places.computeIfAbsent(name, absent -> keys.indexOf(Names.key(name))))
            .toArray();
    places.keySet().stream()
        .filter(name -> places.get(name) < 0)
        .map(named::indexOf)
        .sorted()
        .forEach(
            row ->
                problems.error(
                    study.getBlocks().isEmpty()
                        ? Origin.of(study.getClasses().get(row), "pushback")
                        : place.inColumn("pushback"),
                    (study.getBlocks().isEmpty() ? "This class" : "Block " + (row + 1))
                        + (named.get(row).isEmpty()
                            ? " has no pushback."
                            : " is in the pushback '"
                                + named.get(row)
                                + "', which the table pushbacks lacks."),
                    Names.suggestion(named.get(row), names)));
    return new Pushbacks(names, block -> of[block]);
  }
}
