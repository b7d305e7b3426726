package org.millwright.tables.internal.sheet;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.millwright.model.value.Value;

/** Turns a cell of a workbook into ours. A formula counts as the value that was saved with it. */
final class WorkbookCells {
  /** Quoted text, escapes, colours and padding, whose letters say nothing about the number. */
  private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern DATE_PART = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
  private static final Set<Integer> BUILT_IN_PERCENTAGES = Set.of(9, 10);
  private static final Set<Integer> BUILT_IN_DATES =
      Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

  private static final int DAYS_FROM_1900_TO_1904 = 1462;

  private WorkbookCells() {}

  static Cell convert(org.dhatim.fastexcel.reader.Cell cell, boolean countsFrom1904) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    boolean isFormula = cell.getType() == CellType.FORMULA;
    if (cell.getType() == CellType.ERROR || (isFormula && raw.matches("#[A-Z/0]+[!?]?"))) {
      return new Cell(Value.of(raw.isEmpty() ? "an error" : raw), Cell.Look.FAULT);
    }
    if (isFormula && cell.getRawValue() == null) {
      return new Cell(Value.of("=" + cell.getFormula()), Cell.Look.FAULT);
    }
    if (cell.getValue() instanceof BigDecimal number) {
      Cell.Look look = look(cell);
      boolean isShifted = countsFrom1904 && look == Cell.Look.DATE && number.doubleValue() > 1;
      return Double.isFinite(number.doubleValue())
          ? new Cell(
              Value.of(number.doubleValue() + (isShifted ? DAYS_FROM_1900_TO_1904 : 0)), look)
          : Cell.of(raw);
    }
    return cell.getValue() instanceof Boolean flag
        ? new Cell(Value.of(flag), Cell.Look.PLAIN)
        : Cell.of(cell.getText());
  }

  private static Cell.Look look(org.dhatim.fastexcel.reader.Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        DECORATION
            .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
            .replaceAll("");
    if (BUILT_IN_PERCENTAGES.contains(id) || format.contains("%")) {
      return Cell.Look.PERCENTAGE;
    }
    boolean isDate =
        BUILT_IN_DATES.contains(id)
            || (!format.equalsIgnoreCase("General") && DATE_PART.matcher(format).find());
    return isDate ? Cell.Look.DATE : Cell.Look.PLAIN;
  }
}
