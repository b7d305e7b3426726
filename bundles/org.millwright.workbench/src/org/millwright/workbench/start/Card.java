package org.millwright.workbench.start;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Texts;

/** A large button of the welcome page, with a picture, a title and a line or two below it. */
final class Card {
  private static final int PADDING = 12;
  private static final int HEIGHT = 80;
  private static final int ONE_LINE_HEIGHT = 64;

  /** A detail of up to so many letters takes one line. */
  private static final int ONE_LINE = 24;

  private final Canvas canvas;
  private final Image picture;
  private final String title;
  private final String detail;
  private boolean isHovered;

  private Card(Composite parent, Image picture, String title, String detail) {
    this.picture = picture;
    this.title = title;
    this.detail = detail;
    canvas = Look.ink(new Canvas(parent, SWT.DOUBLE_BUFFERED), Palette::ink);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, Look.scaled(detail.length() > ONE_LINE ? HEIGHT : ONE_LINE_HEIGHT))
        .applyTo(canvas);
    canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
  }

  static void add(Composite parent, Image picture, String title, String detail, Runnable action) {
    new Card(parent, picture, title, detail).listen(action);
  }

  private void listen(Runnable action) {
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    for (int type : List.of(SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut)) {
      canvas.addListener(
          type,
          event -> {
            isHovered = event.type == SWT.MouseEnter || event.type == SWT.FocusIn;
            canvas.redraw();
          });
    }
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1
              && event.count < 2
              && canvas.getClientArea().contains(event.x, event.y)) {
            action.run();
          }
        });
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode != SWT.CR);
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.CR || event.keyCode == SWT.SPACE) {
            action.run();
          }
        });
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setBackground(isHovered ? Look.selection() : Look.colour(Palette::wash));
    gc.fillRoundRectangle(0, 0, area.width, area.height, 14, 14);
    gc.drawImage(picture, PADDING, PADDING);
    int left = 2 * PADDING + picture.getBounds().width;
    gc.setFont(Look.bold(0));
    int line = gc.getFontMetrics().getHeight();
    gc.setForeground(Look.colour(Palette::ink));
    Texts.draw(gc, title, new Rectangle(left, PADDING, area.width - left - PADDING, line), false);
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(Look.plain());
    layout.setText(detail);
    layout.setWidth(Math.max(1, area.width - left - PADDING));
    gc.setForeground(Look.colour(Palette::faintInk));
    layout.draw(gc, left, PADDING + line + 3);
    layout.dispose();
  }
}
