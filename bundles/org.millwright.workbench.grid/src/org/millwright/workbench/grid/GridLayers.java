package org.millwright.workbench.grid;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeHelper;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.painter.layer.ILayerPainter;
import org.eclipse.nebula.widgets.nattable.painter.layer.NatLayerPainter;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowColumnInViewportCommand;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowRowInViewportCommand;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.millwright.model.schema.Column;
import org.millwright.workbench.ui.Look;

/**
 * The NatTable layers of a grid: headers, selection, scrolling, and a first column that stays in
 * sight.
 */
final class GridLayers {
  private static final int WIDEST = 340;
  private static final int NAME_WIDTH = 120;

  /** The text with the most letters need not be the widest, but one of the longest few will be. */
  private static final int MEASURED_CELLS = 8;

  static {
    CollectionFactories.load();
  }

  private final GridModel model;
  private final DataLayer cells;
  private final DataLayer headings;
  private final DataLayer numbers;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final FreezeLayer frozen;
  private final CompositeFreezeLayer body;
  private final GridLayer whole;

  /** The width that each column was last given here. The user may have dragged it since. */
  private int[] fitted = new int[0];

  /** Only the sizes matter to the layers, since {@link GridPainter} reads the model itself. */
  private record Extent(IntSupplier columns, IntSupplier rows) implements IDataProvider {
    @Override
    public int getColumnCount() {
      return columns.getAsInt();
    }

    @Override
    public int getRowCount() {
      return rows.getAsInt();
    }

    @Override
    public String getDataValue(int column, int row) {
      return "";
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      throw new UnsupportedOperationException("Cells are edited through a prompt");
    }
  }

  GridLayers(GridModel model) {
    this.model = model;
    IntSupplier height = () -> model.rows().size() + 1;
    cells = new DataLayer(new Extent(model::width, height));
    selection = new SelectionLayer(cells, false);
    selection.addConfiguration(new DefaultSelectionBindings());
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    viewport = new ViewportLayer(selection);
    frozen = new FreezeLayer(selection);
    body = new CompositeFreezeLayer(frozen, viewport, selection, false);
    headings = new DataLayer(new Extent(model::width, () -> 1));
    numbers = new DataLayer(new Extent(() -> 1, height));
    ColumnHeaderLayer top = new ColumnHeaderLayer(headings, body, selection, false);
    top.addConfiguration(new DefaultColumnResizeBindings());
    RowHeaderLayer side = new RowHeaderLayer(numbers, body, selection, false);
    whole =
        new GridLayer(
            body,
            top,
            side,
            new CornerLayer(new DataLayer(new Extent(() -> 1, () -> 1)), side, top),
            false);
  }

  GridModel model() {
    return model;
  }

  /**
   * Returns the painter of the whole table. NatTable's own would hide a failure in a log of its
   * own.
   */
  ILayerPainter painter(NatTable table) {
    return new NatLayerPainter(table) {
      @Override
      public void paintLayer(
          ILayer layer, GC gc, int left, int top, Rectangle area, IConfigRegistry registry) {
        paintBackground(layer, gc, left, top, area, registry);
        whole.getLayerPainter().paintLayer(layer, gc, left, top, area, registry);
        paintOverlays(layer, gc, left, top, area, registry);
      }
    };
  }

  ILayer whole() {
    return whole;
  }

  SelectionLayer selection() {
    return selection;
  }

  /** Fits the columns to their first cells, and keeps the first column in sight. */
  void fit(NatTable table) {
    GC gc = new GC(table);
    try {
      gc.setFont(Look.bold(0));
      int rowHeight = gc.getFontMetrics().getHeight() + 9;
      cells.setDefaultRowHeight(rowHeight);
      headings.setDefaultRowHeight(rowHeight + 3);
      numbers.setDefaultColumnWidth(gc.stringExtent(model.storedRows() + "0").x + 28);
      fitted = widths(gc);
      IntStream.range(0, fitted.length)
          .forEach(column -> cells.setColumnWidthByPosition(column, fitted[column], false));
    } finally {
      gc.dispose();
    }
    table.refresh(false);
    FreezeHelper.resetViewport(frozen, viewport);
    PositionCoordinate firstColumn = new PositionCoordinate(frozen, 0, -1);
    FreezeHelper.freeze(frozen, viewport, firstColumn, firstColumn);
  }

  /** Widens each column whose first cells have outgrown it, and tells whether any had. */
  boolean widen(NatTable table) {
    GC gc = new GC(table);
    try {
      boolean isWider = false;
      int[] wanted = widths(gc);
      for (int column = 0; column < Math.min(wanted.length, fitted.length); column++) {
        if (wanted[column] > fitted[column]) {
          fitted[column] = wanted[column];
          cells.setColumnWidthByPosition(column, wanted[column], false);
          isWider = true;
        }
      }
      return isWider;
    } finally {
      gc.dispose();
    }
  }

  /** Scrolls a cell into sight, and returns where it is in the table. */
  Rectangle reveal(NatTable table, int row, int column) {
    table.doCommand(new ShowRowInViewportCommand(row));
    if (column > 0) {
      table.doCommand(new ShowColumnInViewportCommand(column));
    }
    return table.getBoundsByPosition(
        body.getColumnPositionByIndex(column) + 1, body.getRowPositionByIndex(row) + 1);
  }

  private int[] widths(GC gc) {
    List<String> titles = model.headings();
    int[] widths = new int[titles.size()];
    for (int column = 0; column < widths.length; column++) {
      gc.setFont(Look.bold(0));
      int title =
          gc.stringExtent(
                  titles.get(column) + model.column(column).map(model.view()::mark).orElse(""))
              .x;
      gc.setFont(Look.plain());
      widths[column] =
          Math.min(Look.scaled(WIDEST), Math.max(title, contentWidth(column, gc)))
              + 2 * GridPainter.PADDING
              + 4;
    }
    return widths;
  }

  private int contentWidth(int column, GC gc) {
    int widest =
        IntStream.range(0, Math.min(GridModel.SAMPLE, model.rows().size()))
            .mapToObj(row -> model.text(row, column))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(MEASURED_CELLS)
            .mapToInt(text -> gc.stringExtent(text + "0").x)
            .max()
            .orElse(0);
    boolean isWords =
        model
            .column(column)
            .filter(known -> !known.isNumeric() && known.type() != Column.Type.YES_OR_NO)
            .isPresent();
    int least =
        column == model.firstRequired()
            ? NAME_WIDTH
            : isWords ? NAME_WIDTH * 2 / 3 : NAME_WIDTH / 3;
    return Math.max(widest, Look.scaled(least));
  }
}
