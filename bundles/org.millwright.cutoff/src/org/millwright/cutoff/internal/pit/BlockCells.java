package org.millwright.cutoff.internal.pit;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.millwright.cutoff.model.CutoffPackage;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Cells;
import org.millwright.model.value.Names;
import org.millwright.model.value.PackedRows;
import org.millwright.model.value.Value;

/** The columns of a study's blocks, each as one array. */
public record BlockCells(CutoffStudy study) {
  /** Counts the blocks. */
  public int size() {
    return study.getBlocks().stream().mapToInt(PackedRows::size).sum();
  }

  /** Tells whether the blocks were read with a column. */
  public boolean has(String column) {
    return study.getBlocks().stream()
        .limit(1)
        .anyMatch(run -> Names.find(column, run.columns()).isPresent());
  }

  /** Warns a study with no slope if its blocks have coordinates. */
  public void tellOfSlope(Problems problems) {
    if (IntStream.range(0, 3).mapToObj(BlockCells::name).allMatch(this::has)) {
      problems.warning(
          study,
          CutoffPackage.Literals.CUTOFF_STUDY__SLOPE_DEGREES,
          "The blocks have coordinates, but the study has no slope, so all of them are mined as one heap.",
          "Set slope_degrees to find the pit and to schedule its blocks.");
    }
  }

  /** An empty cell is not a number. */
  double[] numbers(String column) {
    double[] all = new double[size()];
    int next = 0;
    for (PackedRows run : study.getBlocks()) {
      IntToDoubleFunction cells = run.column(column);
      for (int row = 0, rows = run.size(); row < rows; row++) {
        all[next++] = cells.applyAsDouble(row);
      }
    }
    return all;
  }

  List<String> words(String column) {
    return study.getBlocks().stream()
        .flatMap(run -> IntStream.range(0, run.size()).mapToObj(run.values(column)))
        .map(Value::text)
        .toList();
  }

  /** Returns the size of a block along an axis, from its setting or else from the first block. */
  double blockSize(int axis) {
    return Cells.settings(study)
        .number("block_size_" + name(axis))
        .orElseGet(() -> study.getBlocks().get(0).column("size_" + name(axis)).applyAsDouble(0));
  }

  static String name(int axis) {
    return List.of("x", "y", "z").get(axis);
  }
}
