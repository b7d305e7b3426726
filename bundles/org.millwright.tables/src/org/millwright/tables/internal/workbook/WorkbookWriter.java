package org.millwright.tables.internal.workbook;

import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.value.Value;
import org.millwright.tables.internal.sheet.Grid;

/** Writes tables as the sheets of a workbook, with numbers as numbers and text as text. */
public final class WorkbookWriter {
  private static final int ROWS_OF_A_WORKSHEET = 1 << 20;
  private static final int NARROWEST = 9;
  private static final int WIDEST = 60;
  private static final int DIGITS_SHOWN = 11;

  private WorkbookWriter() {}

  /** Writes the workbook atomically. */
  public static void write(List<Grid> grids, Path file) throws BadInputException {
    for (Grid grid : grids) {
      if (grid.help().size() + grid.rows().size() >= ROWS_OF_A_WORKSHEET) {
        throw new BadInputException(
            Place.of(file.toString()),
            "The table "
                + grid.name()
                + " has "
                + grid.rows().size()
                + " rows, and a worksheet ends at row "
                + ROWS_OF_A_WORKSHEET
                + ".",
            "Write a folder of CSV files or a model file instead.");
      }
    }
    UserFiles.write(
        file,
        out -> {
          try (Workbook workbook = new Workbook(out, "Millwright", null)) {
            grids.forEach(grid -> fill(workbook.newWorksheet(grid.name()), grid));
          }
        });
  }

  private static void fill(Worksheet sheet, Grid grid) {
    int top = grid.help().size();
    for (int row = 0; row < top; row++) {
      sheet.value(row, 0, Grid.COMMENT + " " + grid.help().get(row));
      sheet.style(row, 0).fontColor("616E7C").set();
    }
    for (int column = 0; column < grid.header().size(); column++) {
      sheet.value(top, column, CellText.escape(grid.header().get(column)));
      sheet.style(top, column).bold().fillColor("E4E7EB").set();
      int width = Math.max(NARROWEST, grid.header().get(column).length());
      for (int row = 0; row < grid.rows().size(); row++) {
        Value value = grid.rows().get(row).get(column);
        if (value instanceof Value.Numeric numeric) {
          sheet.value(top + 1 + row, column, numeric.number());
          width = Math.max(width, Math.min(DIGITS_SHOWN, value.text().length()));
        } else if (!value.isEmpty()) {
          sheet.value(top + 1 + row, column, CellText.escape(value.text()));
          width = Math.max(width, value.text().length());
        }
      }
      sheet.width(column, Math.min(width, WIDEST) + 3);
    }
    if (top == 0) {
      sheet.freezePane(0, 1);
    }
  }
}
