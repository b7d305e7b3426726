package org.millwright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.millwright.workbench.ui.Commands;
import org.millwright.workbench.ui.Ui;

/**
 * Finds the widgets of the running workbench, and works them with the events that a user would
 * cause.
 */
public final class Desk {
  /** Only a hang takes this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Desk() {}

  /** Returns the window. */
  public static Shell window() {
    return Ui.page().getWorkbenchWindow().getShell();
  }

  /** Returns the visible controls of a type below a parent. */
  public static <C extends Control> List<C> all(Control parent, Class<C> type) {
    return below(parent).filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the only visible control of a type in the window. */
  public static <C extends Control> C only(Class<C> type) {
    List<C> found = all(window(), type);
    assertThat(found).as(type.getSimpleName()).hasSize(1);
    return found.get(0);
  }

  /** Returns all the text that can be read below a parent, but for what is painted. */
  public static String words(Control parent) {
    return below(parent)
        .flatMap(
            control -> {
              if (control instanceof Table table) {
                return Arrays.stream(table.getItems())
                    .map(item -> item.getText(0).strip() + ": " + item.getText(1));
              }
              if (control instanceof Text text) {
                return Stream.of(text.getText());
              }
              return control instanceof Label label
                  ? Stream.of(label.getText())
                  : control instanceof CLabel line
                      ? Stream.ofNullable(line.getText())
                      : Stream.empty();
            })
        .collect(Collectors.joining("\n"));
  }

  /** Presses the button or the tool with this text, or with a tooltip that starts with it. */
  public static void press(Control parent, String text) {
    Stream<Widget> buttons =
        all(parent, Button.class).stream()
            .filter(button -> button.getText().replace("&", "").equals(text) && button.isEnabled())
            .map(button -> button);
    Stream<Widget> tools =
        all(parent, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(
                item ->
                    item.getText().strip().startsWith(text)
                        || String.valueOf(item.getToolTipText()).startsWith(text))
            .map(item -> item);
    Widget pressed =
        Stream.concat(buttons, tools)
            .findFirst()
            .orElseThrow(() -> new AssertionError("Nothing says " + text));
    if (pressed instanceof ToolItem item) {
      item.setSelection(true);
    }
    pressed.notifyListeners(SWT.Selection, new Event());
  }

  /** Presses a button or a tool of the window, and waits for all that follows. */
  public static void press(String text) {
    press(window(), text);
    settle();
  }

  /** Chooses the entry of a drop-down that starts with some text. */
  public static void choose(String entry) {
    for (Combo combo : all(window(), Combo.class)) {
      OptionalInt index =
          IntStream.range(0, combo.getItemCount())
              .filter(item -> combo.getItem(item).startsWith(entry))
              .findFirst();
      if (index.isPresent()) {
        combo.select(index.getAsInt());
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
        return;
      }
    }
    throw new AssertionError("No drop-down offers " + entry);
  }

  /**
   * Returns the field beside the last label of this text, which is in the editor if that has one.
   */
  public static Text field(Control parent, String text) {
    Label label =
        all(parent, Label.class).stream()
            .filter(each -> each.getText().equals(text))
            .max(Comparator.comparingInt(each -> each.toDisplay(0, 0).x))
            .orElseThrow();
    List<Control> siblings = List.of(label.getParent().getChildren());
    return (Text) siblings.get(siblings.indexOf(label) + 1);
  }

  /** Types into a field of a form, and presses Enter. */
  public static void enter(String label, String text) {
    Text field = field(window(), label);
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  /** Types into the prompt that is open over a grid or a diagram, and ends with a key. */
  public static void answer(Composite canvas, String text, int key) {
    Text prompt = all(canvas, Text.class).get(0);
    prompt.setText(text);
    key(prompt, key, SWT.NONE);
  }

  /** Presses a key, and waits for all that follows. */
  public static void key(Control control, int key, int modifiers) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key > Character.MAX_VALUE ? 0 : (char) key;
    event.stateMask = modifiers;
    control.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  /** Sends one event of the left button. */
  public static void mouse(Control control, int type, Point at) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.x = at.x;
    event.y = at.y;
    control.notifyListeners(type, event);
  }

  /** Drags from one point to another, which for the same point is a click. */
  public static void drag(Control control, Point from, Point to) {
    mouse(control, SWT.MouseDown, from);
    if (!from.equals(to)) {
      mouse(control, SWT.MouseMove, to);
    }
    mouse(control, SWT.MouseUp, to);
    settle();
  }

  /** Runs a command of the menus, and waits for all that follows. */
  public static void command(String name) {
    Commands.run(name);
    settle();
  }

  /** Waits until no job is left and everything is painted. */
  public static void settle() {
    do {
      until(() -> Job.getJobManager().find(Ui.JOBS).length == 0);
      drain();
      paint();
      drain();
    } while (Job.getJobManager().find(Ui.JOBS).length > 0);
  }

  /** Keeps the workbench running until something is true. */
  public static void until(BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("The workbench hangs").isBefore(deadline);
      if (!Display.getCurrent().readAndDispatch()) {
        java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
      }
    }
  }

  /** Waits for the next frame, in which GTK paints all that has been damaged. */
  public static void paint() {
    AtomicBoolean isPainted = new AtomicBoolean();
    Listener painted = event -> isPainted.set(true);
    Display.getCurrent().addFilter(SWT.Paint, painted);
    all(window(), CTabFolder.class).get(0).redraw(0, 0, 1, 1, false);
    until(isPainted::get);
    Display.getCurrent().removeFilter(SWT.Paint, painted);
  }

  private static void drain() {
    boolean isBusy = true;
    while (isBusy) {
      isBusy = Display.getCurrent().readAndDispatch();
    }
  }

  private static Stream<Control> below(Control control) {
    Stream<Control> children =
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).filter(Control::getVisible).flatMap(Desk::below)
            : Stream.empty();
    return Stream.concat(Stream.of(control), children);
  }
}
