package org.millwright.model.value;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A run of rows that hold only numbers, for a table too long to have an object for each row. An
 * empty cell is not a number. It never changes, so copies of a study share it.
 */
public final class PackedRows {
  private final List<String> columns;

  /** Row by row. */
  private final double[] cells;

  /** Copies the first rows of some cells, which are given row by row. */
  public PackedRows(List<String> columns, double[] cells, int rows) {
    this.columns = List.copyOf(columns);
    this.cells = Arrays.copyOf(cells, rows * columns.size());
  }

  /** Reads what {@link #toString} wrote. EMF finds this method by its name. */
  public static PackedRows valueOf(String text) {
    int split = text.indexOf(':');
    List<String> columns = List.of(text.substring(0, Math.max(0, split)).strip().split(" "));
    byte[] bytes = Base64.getDecoder().decode(text.substring(split + 1).strip());
    if (split < 1 || bytes.length % (Double.BYTES * columns.size()) != 0) {
      throw new IllegalArgumentException("The text holds no whole rows");
    }
    double[] cells = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(cells);
    return new PackedRows(columns, cells, cells.length / columns.size());
  }

  /** Counts the rows. */
  public int size() {
    return cells.length / columns.size();
  }

  /** Returns the cells of a column. One that was not there when the rows were packed is empty. */
  public IntToDoubleFunction column(String name) {
    int column = columns.indexOf(name);
    int width = columns.size();
    return column < 0 ? row -> Double.NaN : row -> cells[row * width + column];
  }

  /** Returns the names of the columns, a colon, and the cells as big-endian doubles in Base64. */
  @Override
  public String toString() {
    ByteBuffer bytes = ByteBuffer.allocate(cells.length * Double.BYTES);
    bytes.asDoubleBuffer().put(cells);
    return String.join(" ", columns) + ":" + Base64.getEncoder().encodeToString(bytes.array());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PackedRows rows
        && columns.equals(rows.columns)
        && Arrays.equals(cells, rows.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }
}
