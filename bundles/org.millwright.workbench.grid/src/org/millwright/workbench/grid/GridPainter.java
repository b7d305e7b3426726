package org.millwright.workbench.grid;

import java.util.Optional;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problem;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;
import org.millwright.report.Verdict;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Texts;

/** Paints the cells and headers of a grid, with their problems. */
final class GridPainter extends AbstractCellPainter {
  static final int PADDING = 7;
  private static final int BOX = 14;

  private final GridModel model;
  private final GridHost host;
  private final SelectionLayer selection;

  GridPainter(GridModel model, GridHost host, SelectionLayer selection) {
    this.model = model;
    this.host = host;
    this.selection = selection;
  }

  /** Gives the lines that NatTable draws itself the colours of the theme. */
  static void applyLook(NatTable table) {
    table.setBackground(Look.colour(Palette::paper));
    IConfigRegistry registry = table.getConfigRegistry();
    registry.registerConfigAttribute(
        CellConfigAttributes.GRID_LINE_COLOR, Look.colour(Palette::rule));
    registry.registerConfigAttribute(
        FreezeConfigAttributes.SEPARATOR_COLOR, Look.colour(Palette::guide));
    Style outline = new Style();
    outline.setAttributeValue(
        CellStyleAttributes.BORDER_STYLE,
        new BorderStyle(1, Look.colour(Palette::accent), BorderStyle.LineStyleEnum.SOLID));
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        outline,
        DisplayMode.SELECT,
        SelectionStyleLabels.SELECTION_ANCHOR_GRID_LINE_STYLE);
  }

  @Override
  public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
    LabelStack labels = cell.getConfigLabels();
    boolean isSelected = cell.getDisplayMode() == DisplayMode.SELECT;
    Rectangle inside =
        new Rectangle(bounds.x + PADDING, bounds.y, bounds.width - 2 * PADDING, bounds.height);
    gc.setFont(Look.plain());
    if (labels.hasLabel(GridRegion.BODY)) {
      body(cell, gc, bounds, inside);
      return;
    }
    gc.setBackground(isSelected ? Look.selection() : Look.colour(Palette::wash));
    gc.fillRectangle(bounds);
    if (labels.hasLabel(GridRegion.COLUMN_HEADER)) {
      Optional<Column> column = model.column(cell.getColumnIndex());
      gc.setFont(Look.bold(0));
      gc.setForeground(Look.colour(column.isPresent() ? Palette::ink : Palette::faintInk));
      Texts.draw(
          gc,
          model.headings().get(cell.getColumnIndex()) + column.map(model.view()::mark).orElse(""),
          inside,
          column.filter(Column::isNumeric).isPresent());
    } else if (labels.hasLabel(GridRegion.ROW_HEADER)) {
      Optional<Element> row = model.row(cell.getRowIndex());
      gc.setForeground(Look.colour(Palette::faintInk));
      Texts.draw(
          gc,
          row.isPresent()
              ? Integer.toString(model.view().storedIndex(cell.getRowIndex()) + 1)
              : "+",
          inside,
          true);
      row.flatMap(host.findings()::of)
          .ifPresent(
              problem ->
                  gc.drawImage(
                      Icon.of(problem).image(), bounds.x + 3, bounds.y + (bounds.height - 16) / 2));
    }
  }

  @Override
  public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
    gc.setFont(Look.bold(0));
    return gc.stringExtent(
                cell.getConfigLabels().hasLabel(GridRegion.COLUMN_HEADER)
                    ? model.headings().get(cell.getColumnIndex())
                    : model.text(cell.getRowIndex(), cell.getColumnIndex()))
            .x
        + 2 * PADDING;
  }

  @Override
  public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
    return cell.getBounds().height;
  }

  private void body(ILayerCell cell, GC gc, Rectangle bounds, Rectangle inside) {
    int row = cell.getRowIndex();
    int index = cell.getColumnIndex();
    Optional<Column> column = model.column(index);
    Optional<Problem> problem =
        model
            .row(row)
            .flatMap(element -> column.flatMap(known -> host.findings().of(element, known)));
    Optional<Verdict.Tone> tone =
        problem.map(found -> found.isError() ? Verdict.Tone.BAD : Verdict.Tone.FAIR);
    gc.setBackground(
        tone.map(Look::wash)
            .orElseGet(
                () ->
                    cell.getDisplayMode() == DisplayMode.SELECT
                        ? Look.selection()
                        : Look.colour(Palette::paper)));
    gc.fillRectangle(bounds);
    gc.setForeground(
        Look.colour(
            column.isEmpty() || model.value(row, index).isEmpty()
                ? Palette::faintInk
                : Palette::ink));
    if (model.row(row).isEmpty()) {
      Texts.draw(gc, index == model.firstRequired() ? Nls.typeNewRow : "", inside, false);
    } else if (column.filter(known -> known.type() == Column.Type.YES_OR_NO).isPresent()) {
      tick(gc, inside, model.text(row, index).equals(Value.of(true).text()));
    } else {
      Texts.draw(gc, model.text(row, index), inside, column.filter(Column::isNumeric).isPresent());
    }
    tone.ifPresent(
        news -> {
          gc.setBackground(Look.colour(palette -> palette.colour(news)));
          gc.fillPolygon(
              new int[] {bounds.x, bounds.y, bounds.x + 8, bounds.y, bounds.x, bounds.y + 8});
        });
    PositionCoordinate cursor = selection.getSelectionAnchor();
    if (cursor.rowPosition == row && cursor.columnPosition == index) {
      gc.setForeground(Look.colour(Palette::accent));
      gc.setLineWidth(2);
      gc.drawRectangle(bounds.x + 1, bounds.y + 1, bounds.width - 2, bounds.height - 2);
      gc.setLineWidth(0);
    }
  }

  private static void tick(GC gc, Rectangle cell, boolean isOn) {
    int left = cell.x + (cell.width - BOX) / 2;
    int top = cell.y + (cell.height - BOX) / 2;
    if (isOn) {
      gc.setBackground(Look.colour(Palette::accent));
      gc.fillRoundRectangle(left, top, BOX, BOX, 4, 4);
      gc.setForeground(Look.colour(Palette::paper));
      gc.setLineWidth(2);
      gc.drawPolyline(new int[] {left + 3, top + 7, left + 6, top + 10, left + 11, top + 4});
      gc.setLineWidth(0);
    } else {
      gc.setForeground(Look.colour(Palette::faintInk));
      gc.drawRoundRectangle(left, top, BOX - 1, BOX - 1, 4, 4);
    }
  }
}
