package org.millwright.workbench.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.millwright.diagram.Node;
import org.millwright.diagram.Part;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The keys and the context menu of a diagram. */
record DiagramKeys(DiagramCanvas canvas, DiagramModel model) {
  private static final int NUDGE = 8;

  void install() {
    canvas.addListener(
        SWT.KeyDown,
        key -> {
          if ((key.stateMask & SWT.MOD1) != 0) {
            zoom(key);
          } else {
            edit(key);
          }
        });
    canvas.addListener(SWT.Traverse, key -> key.doit = key.keyCode == SWT.TAB);
    Widgets.contextMenu(canvas, this::fill);
  }

  private void zoom(Event key) {
    switch (key.keyCode) {
      case '+', '=', SWT.KEYPAD_ADD -> canvas.viewport().zoomBy(Viewport.ZOOM_STEP);
      case '-', SWT.KEYPAD_SUBTRACT -> canvas.viewport().zoomBy(1 / Viewport.ZOOM_STEP);
      case '0' -> canvas.viewport().fit();
      default -> {
        /* Other keys are the workbench's. */
      }
    }
  }

  private void edit(Event key) {
    switch (key.keyCode) {
      case SWT.DEL, SWT.BS -> model.deleteSelected();
      case SWT.F2, SWT.CR -> canvas.changeSelected();
      case SWT.ESC -> canvas.mouse().putToolDown();
      case SWT.SPACE -> tick().ifPresent(canvas::flip);
      case SWT.ARROW_LEFT -> shift(-1, 0);
      case SWT.ARROW_RIGHT -> shift(1, 0);
      case SWT.ARROW_UP -> shift(0, -1);
      case SWT.ARROW_DOWN -> shift(0, 1);
      default -> {
        /* Other keys are the workbench's. */
      }
    }
  }

  /** Moves the selected nodes, or scrolls if there are none. */
  private void shift(int right, int down) {
    if (model.selectedNodes().isEmpty()) {
      canvas.viewport().pan(5 * NUDGE * right, 5 * NUDGE * down);
    } else {
      canvas.viewport().setAutomatic(false);
      model.move(NUDGE * right, NUDGE * down);
    }
  }

  private Optional<Node.Tick> tick() {
    return model.selected().stream()
        .filter(Node.class::isInstance)
        .findFirst()
        .flatMap(part -> ((Node) part).edits().tick());
  }

  private void fill(IMenuManager menu) {
    List<Part> parts = model.selected();
    if (parts.size() == 1) {
      parts
          .get(0)
          .change()
          .ifPresent(
              edit ->
                  menu.add(Widgets.action(edit.label(), () -> Ui.later(canvas::changeSelected))));
      tick()
          .ifPresent(
              tick -> menu.add(Widgets.action(tick.flip().label(), () -> canvas.flip(tick))));
    }
    parts.stream()
        .flatMap(part -> part.removal().stream())
        .findFirst()
        .ifPresent(
            edit ->
                menu.add(
                    Widgets.action(
                        parts.size() == 1 ? edit.label() : Nls.delete, model::deleteSelected)));
    menu.add(new Separator());
    Point at = canvas.toControl(canvas.getDisplay().getCursorLocation());
    model
        .scene()
        .diagram()
        .tools()
        .forEach(
            tool ->
                menu.add(
                    Widgets.action(
                        tool.edit().label(),
                        () -> Ui.later(() -> canvas.create(tool, at.x, at.y)))));
  }
}
