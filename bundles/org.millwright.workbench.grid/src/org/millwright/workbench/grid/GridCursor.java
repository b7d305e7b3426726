package org.millwright.workbench.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;

/** The cursor and the selection of a grid. The host is told of them when the user moves them. */
final class GridCursor {
  /** The other pages follow no more of a selection than this. */
  private static final int MOST_SHARED = 100;

  private final NatTable table;
  private final GridLayers layers;
  private final GridModel model;
  private final SelectionLayer selection;
  private final GridHost host;
  private boolean isQuiet;
  private int tabbedRow = -1;
  private int firstTabbed;

  GridCursor(NatTable table, GridLayers layers, GridHost host) {
    this.table = table;
    this.layers = layers;
    this.host = host;
    model = layers.model();
    selection = layers.selection();
    selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent) {
            share();
          }
        });
  }

  int row() {
    return Math.max(0, selection.getSelectionAnchor().rowPosition);
  }

  int column() {
    return Math.max(0, selection.getSelectionAnchor().columnPosition);
  }

  /** Returns the rows that have a selected cell, in order; there is always one. */
  List<Integer> rows() {
    return isEmpty()
        ? List.of(row())
        : selection.getSelectedRowPositions().stream()
            .flatMap(
                range ->
                    IntStream.range(range.start, Math.min(range.end, model.rows().size() + 1))
                        .boxed())
            .distinct()
            .sorted()
            .toList();
  }

  /** Returns the columns that have a selected cell, in order; there is always one. */
  List<Integer> columns() {
    return isEmpty()
        ? List.of(column())
        : Arrays.stream(selection.getSelectedColumnPositions())
            .filter(column -> column < model.width())
            .sorted()
            .boxed()
            .toList();
  }

  /** Adds up the numbers among the selected cells. */
  DoubleSummaryStatistics sum() {
    List<Integer> numeric =
        columns().stream()
            .filter(column -> model.column(column).filter(Column::isNumeric).isPresent())
            .toList();
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    for (int row : numeric.isEmpty() ? List.<Integer>of() : rows()) {
      for (int column : numeric) {
        if (model.value(row, column) instanceof Value.Numeric cell
            && selection.isCellPositionSelected(column, row)) {
          sum.accept(cell.number());
        }
      }
    }
    return sum;
  }

  /** Goes to the cell, or to the nearest that there is. */
  void moveTo(int row, int column) {
    int top = Math.max(0, Math.min(row, model.rows().size()));
    int left = Math.max(0, Math.min(column, model.width() - 1));
    selection.selectCell(left, top, false, false);
    if (!table.getClientArea().isEmpty()) {
      layers.reveal(table, top, left);
    }
    table.redraw();
    share();
  }

  void selectRows(int first, int last) {
    moveTo(first, column());
    selection.selectCell(column(), last, true, false);
  }

  /** Puts the cursor back, if a change to the table has taken it away. */
  void restore(int row, int column) {
    if (isEmpty() || row > model.rows().size()) {
      quietly(() -> moveTo(row, model.rows().isEmpty() ? model.firstRequired() : column));
    }
  }

  /** Selects rows that were selected elsewhere, unless they are selected here already. */
  void follow(List<Element> elements) {
    List<Integer> rows =
        elements.stream().limit(MOST_SHARED).map(model::indexOf).filter(row -> row >= 0).toList();
    if (!rows.isEmpty() && !elements.equals(elements())) {
      quietly(
          () -> {
            moveTo(rows.get(0), column());
            rows.stream().skip(1).forEach(row -> selection.selectCell(column(), row, false, true));
          });
    }
  }

  /**
   * Moves on from a cell that a key has committed. As in a spreadsheet, Enter after Tabs starts the
   * next row where this one began.
   */
  void advance(Event key, int row, int column) {
    int step = key.keyCode == SWT.ARROW_UP || (key.stateMask & SWT.SHIFT) != 0 ? -1 : 1;
    firstTabbed = row == tabbedRow ? Math.min(firstTabbed, column) : column;
    tabbedRow = key.keyCode == SWT.TAB ? row : -1;
    if (key.keyCode == SWT.TAB) {
      moveTo(row, column + step);
    } else {
      moveTo(row + step, key.character == SWT.CR ? firstTabbed : column);
    }
  }

  private boolean isEmpty() {
    return selection.getSelectionModel().isEmpty();
  }

  private List<Element> elements() {
    return rows().stream()
        .limit(MOST_SHARED)
        .flatMap(row -> model.stored(row, column()).stream())
        .toList();
  }

  private void share() {
    if (!isQuiet) {
      host.selected(elements());
    }
  }

  private void quietly(Runnable change) {
    isQuiet = true;
    try {
      change.run();
    } finally {
      isQuiet = false;
    }
  }
}
