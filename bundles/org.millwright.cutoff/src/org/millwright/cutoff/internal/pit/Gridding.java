package org.millwright.cutoff.internal.pit;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.cutoff.internal.Blocks;
import org.millwright.cutoff.model.Coordinates;
import org.millwright.cutoff.model.CutoffPackage.Literals;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.cutoff.pit.BlockGrid;
import org.millwright.cutoff.pit.Offset;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Numbers;
import org.millwright.report.chart.Solid;

/**
 * Puts the blocks of a study with a slope into cells, and names those that fit none or share one.
 */
record Gridding(CutoffStudy study, Problems problems) {
  private static final double MOST_OFF = 0.01 + 1e-9;
  private static final double MOST_CELLS = 1e8;
  private static final int LONGEST_REACH = 150;

  /** One axis, with the index of each block on it. */
  private record Placed(Solid.Axis axis, IntUnaryOperator indices) {}

  Optional<BlockGrid> grid() {
    BlockCells cells = new BlockCells(study);
    List<Placed> placed =
        IntStream.range(0, 3).boxed().flatMap(axis -> place(cells, axis).stream()).toList();
    if (placed.size() < 3) {
      return Optional.empty();
    }
    List<Solid.Axis> axes = placed.stream().map(Placed::axis).toList();
    List<Double> size = axes.stream().map(Solid.Axis::size).toList();
    if (study.getSlopeBenches() * size.get(2) / Math.tan(Math.toRadians(study.getSlopeDegrees()))
        > LONGEST_REACH * Math.min(size.get(0), size.get(1))) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__SLOPE_BENCHES,
          "Over so many benches, this slope reaches more than "
              + LONGEST_REACH
              + " blocks to each side.",
          "Use fewer, or check the slope and the size of a block.");
      return Optional.empty();
    }
    List<Offset> offsets = Offset.inCone(size, study.getSlopeDegrees(), study.getSlopeBenches());
    if (BlockGrid.cellsOf(axes, offsets) > MOST_CELLS) {
      problems.error(
          place(),
          "The blocks spread over "
              + axes.stream()
                  .map(axis -> Integer.toString(axis.count()))
                  .collect(Collectors.joining(" × "))
              + " cells, which is beyond the limit of a hundred million.",
          "Check the size of a block, and look for a stray coordinate or a missing-value mark among them.");
      return Optional.empty();
    }
    BlockGrid grid =
        new BlockGrid(axes, offsets, cells.size(), placed.stream().map(Placed::indices).toList());
    Offenders doubled = new Offenders();
    IntStream.range(0, cells.size())
        .filter(block -> grid.block(grid.cell(block)) != block)
        .forEach(
            block ->
                doubled.add(
                    block, () -> ", in the cell of block " + (grid.block(grid.cell(block)) + 1)));
    doubled
        .having("the coordinates of an earlier one")
        .ifPresent(
            message ->
                problems.error(
                    place(),
                    message,
                    "Keep one row for each cell. Merge sub-blocks into whole blocks first."));
    return Optional.of(grid);
  }

  /** The first block sets the grid. */
  private Optional<Placed> place(BlockCells cells, int axis) {
    String name = BlockCells.name(axis);
    double size = cells.blockSize(axis);
    double step = study.getCoordinates() == Coordinates.INDEX ? 1 : size;
    double[] along = cells.numbers(name);
    int[] indices = new int[along.length];
    Offenders missing = new Offenders();
    Offenders off = new Offenders();
    for (int block = 0; block < along.length; block++) {
      double steps = (along[block] - along[0]) / step;
      indices[block] = (int) Math.rint(steps);
      if (!(Math.abs(along[block]) < Blocks.HUGE)) {
        missing.add(block, along[block]);
      } else if (Math.abs(steps - indices[block]) > MOST_OFF) {
        off.add(block, along[block]);
      }
    }
    Optional<String> lacking = missing.having("no " + name + ", or a missing-value mark");
    Optional<String> astray =
        off.having(
                "its "
                    + name
                    + " off the grid of block 1, which has "
                    + Numbers.exact(Double.isFinite(along[0]) ? along[0] : 0)
                    + " and steps of "
                    + Numbers.exact(step))
            .filter(any -> lacking.isEmpty());
    lacking.ifPresent(
        message ->
            problems.error(place().inColumn(name), message, "Give it, or remove those rows."));
    astray.ifPresent(
        message ->
            problems.error(
                place().inColumn(name),
                message.replace("have its", "have their"),
                "Check block_size_"
                    + name
                    + ", and set coordinates to index if they count blocks. Sub-blocks and rotated grids cannot be used."));
    boolean isRegular = hasOneSize(cells, name, size);
    IntSummaryStatistics range = Arrays.stream(indices).summaryStatistics();
    return Optional.of(
            new Placed(
                new Solid.Axis(
                    name,
                    (int) Math.min(MOST_CELLS, (double) range.getMax() - range.getMin() + 1),
                    along[0] + range.getMin() * step,
                    step,
                    size),
                block -> indices[block] - range.getMin()))
        .filter(any -> isRegular && lacking.isEmpty() && astray.isEmpty());
  }

  private boolean hasOneSize(BlockCells cells, String name, double size) {
    double[] sizes = cells.has("size_" + name) ? cells.numbers("size_" + name) : new double[0];
    Offenders other = new Offenders();
    IntStream.range(0, sizes.length)
        .filter(block -> Math.abs(sizes[block] - size) > MOST_OFF * size)
        .forEach(block -> other.add(block, sizes[block]));
    Optional<String> fault =
        other.having("another size along " + name + " than " + Numbers.exact(size) + " m");
    fault.ifPresent(
        message ->
            problems.error(
                place().inColumn("size_" + name),
                message,
                "All must have one size. Merge sub-blocks into whole blocks, or correct block_size_"
                    + name
                    + "."));
    return fault.isEmpty();
  }

  private Place place() {
    return Origin.of(study, "blocks");
  }
}
