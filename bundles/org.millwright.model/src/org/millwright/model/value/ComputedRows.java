package org.millwright.model.value;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** The rows of a long table, each of which is made when it is asked for. */
public final class ComputedRows extends AbstractList<List<Value>> {
  private final int size;
  private final IntFunction<List<Value>> rows;

  /** Takes what makes a row, which must give the same each time. */
  public ComputedRows(int size, IntFunction<List<Value>> rows) {
    this.size = size;
    this.rows = rows;
  }

  @Override
  public List<Value> get(int index) {
    return rows.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
