package org.millwright.workbench.grid;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.eclipse.jface.action.Separator;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Widgets;

/**
 * The keys, clicks, tooltips and context menu of a grid, beyond NatTable's own moving and
 * selecting.
 */
record GridInput(Grid grid, GridCursor cursor, GridModel model, GridHost host, Point2D pressedAt) {
  private static final int EDGE = 5;

  void install() {
    grid.addListener(SWT.MouseUp, this::released);
    grid.addListener(SWT.KeyDown, this::keyPressed);
    grid.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (isOnCell(event) && !isOnCheckBox()) {
            grid.prompt();
          }
        });
    grid.addListener(SWT.MouseDown, this::pressed);
    grid.addListener(SWT.MouseHover, event -> grid.setToolTipText(tip(event)));
    grid.getVerticalBar().addListener(SWT.Selection, event -> grid.settle());
    grid.getHorizontalBar().addListener(SWT.Selection, event -> grid.settle());
    Widgets.contextMenu(
        grid,
        menu -> {
          menu.add(Widgets.action(Nls.cut, grid::cut));
          menu.add(Widgets.action(Nls.copy, grid::copy));
          menu.add(Widgets.action(Nls.copyWholeTable, grid::copyTable));
          menu.add(Widgets.action(Nls.paste, grid::paste));
          menu.add(Widgets.action(Nls.fillDown, grid::fillDown));
          menu.add(Widgets.action(Nls.findAndReplaceLabel, grid::find));
          menu.add(Widgets.action(Nls.sortByThisColumn, () -> grid.sort(cursor.column())));
          menu.add(new Separator());
          menu.add(Widgets.action(Nls.insertRow, grid::insertRow));
          menu.add(Widgets.action(Nls.deleteRows, grid::deleteRows));
          menu.add(Widgets.action(Nls.moveUp, () -> grid.moveRows(true)));
          menu.add(Widgets.action(Nls.moveDown, () -> grid.moveRows(false)));
        });
  }

  private void keyPressed(Event key) {
    int modifiers = key.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
    if (modifiers == SWT.MOD1) {
      command(key);
    } else if (modifiers == SWT.ALT
        && (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN)) {
      grid.moveRows(key.keyCode == SWT.ARROW_UP);
    }
    // Windows reports AltGr as Ctrl with Alt.
    else if (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT)) {
      typed(key);
    }
  }

  private void command(Event key) {
    switch (key.character == '+' ? '+' : key.keyCode) {
      case '+', SWT.KEYPAD_ADD -> grid.insertRow();
      case '-', SWT.KEYPAD_SUBTRACT -> grid.deleteRows();
      case 'd' -> grid.fillDown();
      case 'f', 'h' -> grid.find();
      default -> {
        /* Other keys are the workbench's. */
      }
    }
  }

  /** A click near the edge of a heading is one to change its width. */
  private void released(Event click) {
    int column = grid.getColumnPositionByX(click.x);
    if (click.button == 1
        && (click.stateMask & SWT.MODIFIER_MASK) == 0
        && grid.getRowPositionByY(click.y) == 0
        && column > 0
        && column == grid.getColumnPositionByX(click.x - EDGE)
        && column == grid.getColumnPositionByX(click.x + EDGE)
        && pressedAt.distance(click.x, click.y) < EDGE) {
      grid.sort(grid.getColumnIndexByPosition(column));
    }
  }

  private void typed(Event key) {
    if (key.keyCode == SWT.DEL || key.keyCode == SWT.BS) {
      grid.clearCells();
    } else if (key.keyCode == SWT.F2 || key.character == ' ') {
      if (!grid.flip()) {
        grid.prompt();
      }
    } else if (key.character > ' ') {
      grid.prompt().ifPresent(prompt -> prompt.startWith(key.character));
    }
  }

  private void pressed(Event click) {
    pressedAt.setLocation(click.x, click.y);
    grid.settle();
    if (!isOnCell(click)) {
      return;
    }
    int row = grid.getRowPositionByY(click.y);
    int column = grid.getColumnPositionByX(click.x);
    Rectangle cell = grid.getBoundsByPosition(column, row);
    boolean isPlainClick = click.button == 1 && (click.stateMask & SWT.MODIFIER_MASK) == 0;
    if (isPlainClick
        || (click.button == 3
            && grid.getDisplayModeByPosition(column, row) != DisplayMode.SELECT)) {
      cursor.moveTo(grid.getRowIndexByPosition(row), grid.getColumnIndexByPosition(column));
    }
    if (isPlainClick && Math.abs(cell.x + cell.width / 2 - click.x) <= cell.height / 2) {
      grid.flip();
    }
  }

  private boolean isOnCell(Event event) {
    return grid.getRowPositionByY(event.y) > 0 && grid.getColumnPositionByX(event.x) > 0;
  }

  private boolean isOnCheckBox() {
    return grid.column().filter(column -> column.type() == Column.Type.YES_OR_NO).isPresent();
  }

  private String tip(Event hover) {
    int top = grid.getRowPositionByY(hover.y);
    int left = grid.getColumnPositionByX(hover.x);
    Optional<Column> column =
        left > 0 ? model.column(grid.getColumnIndexByPosition(left)) : Optional.empty();
    if (top == 0 && left > 0) {
      return column
          .map(known -> NLS.bind(Nls.clickToSort, known.help()))
          .orElse(Nls.thisColumnIsUnknown);
    }
    Optional<Element> row = top > 0 ? model.row(grid.getRowIndexByPosition(top)) : Optional.empty();
    return row.flatMap(
            element ->
                left == 0
                    ? host.findings().of(element)
                    : column.flatMap(known -> host.findings().of(element, known)))
        .map(Messages::advice)
        .map(Texts::literal)
        .orElse(null);
  }
}
