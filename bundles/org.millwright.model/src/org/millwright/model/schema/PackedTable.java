package org.millwright.model.schema;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.millwright.model.core.Element;
import org.millwright.model.internal.Annotations;
import org.millwright.model.value.PackedRows;
import org.millwright.model.value.Value;

/** A table that is held as {@link PackedRows}. It is replaced whole, and not edited. */
public final class PackedTable {
  /** The most rows that such a table may have. */
  public static final int MAX_ROWS = 6_000_000;

  private final EAttribute attribute;
  private final List<Column> columns;

  PackedTable(EAttribute attribute) {
    this.attribute = attribute;
    columns =
        FeatureColumn.allOf(
            (EClass)
                attribute
                    .getEContainingClass()
                    .getEPackage()
                    .getEClassifier(Annotations.detail(attribute, "row").orElseThrow()));
  }

  /** Returns the name of the table's file or sheet. */
  public String name() {
    return Annotations.detail(attribute, "table").orElseThrow();
  }

  /** Returns a sentence on what the table holds. */
  public String help() {
    return Annotations.help(attribute);
  }

  /** Returns the columns, which only describe the cells: no element holds them. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** Returns the rows in a study, as a view that makes each when it is asked for. */
  public List<List<Value>> rows(Element study) {
    NavigableMap<Integer, List<IntToDoubleFunction>> byFirstRow = new TreeMap<>();
    int count = 0;
    for (PackedRows run : runs(study)) {
      byFirstRow.put(count, columns.stream().map(column -> run.column(column.name())).toList());
      count += run.size();
    }
    int size = count;
    return new AbstractList<>() {
      @Override
      public List<Value> get(int index) {
        Map.Entry<Integer, List<IntToDoubleFunction>> run =
            byFirstRow.floorEntry(Objects.checkIndex(index, size));
        return run.getValue().stream()
            .map(cells -> Value.of(cells.applyAsDouble(index - run.getKey())))
            .toList();
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Replaces the rows in a study. */
  public void set(Element study, List<PackedRows> runs) {
    study.eSet(attribute, runs);
  }

  List<PackedRows> runs(Element study) {
    return ((List<?>) study.eGet(attribute)).stream().map(PackedRows.class::cast).toList();
  }
}
