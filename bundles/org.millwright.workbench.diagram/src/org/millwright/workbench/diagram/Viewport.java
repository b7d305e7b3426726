package org.millwright.workbench.diagram;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.millwright.workbench.ui.Look;

/** The part of a scene that a canvas shows: its zoom, its scrolling and its scroll bars. */
final class Viewport {
  static final double ZOOM_STEP = 1.2;

  private static final double SMALLEST = 0.04;
  private static final double LARGEST = 4;

  /** Below this zoom the text cannot be read, so a scene opens larger and scrolls. */
  private static final double READABLE = 0.7;

  private static final int SCROLL_STEP = 24;

  private final Canvas canvas;
  private final double natural = Look.textScale();
  private Rectangle content = new Rectangle();
  private double zoom = 1;
  private double left;
  private double top;
  private boolean isAutomatic = true;

  Viewport(Canvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Resize, event -> show(content, true));
    canvas
        .getHorizontalBar()
        .addListener(
            SWT.Selection,
            event -> pan(pixels(range().x - left) + canvas.getHorizontalBar().getSelection(), 0));
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection,
            event -> pan(0, pixels(range().y - top) + canvas.getVerticalBar().getSelection()));
  }

  double zoom() {
    return zoom;
  }

  boolean isReadable() {
    return zoom >= READABLE;
  }

  Point2D toScene(int x, int y) {
    return new Point2D.Double(left + x / zoom, top + y / zoom);
  }

  org.eclipse.swt.graphics.Rectangle toCanvas(Rectangle box) {
    return new org.eclipse.swt.graphics.Rectangle(
        pixels(box.x - left), pixels(box.y - top), pixels(box.width), pixels(box.height));
  }

  void applyTo(Graphics2D graphics) {
    graphics.scale(zoom, zoom);
    graphics.translate(-left, -top);
  }

  /** Takes a scene's bounds, and frames it anew if need be, unless the user has taken over. */
  void show(Rectangle bounds, boolean isRearranged) {
    content = bounds;
    if (isAutomatic && size().x > 0 && (isRearranged || !visible().contains(bounds))) {
      double whole = wholeZoom();
      frame(
          whole >= READABLE
              ? whole
              : Math.max(READABLE, Math.min(natural, size().x / content.getWidth())));
    }
    changed();
  }

  /** Leaves the framing to the user, or takes it back. */
  void setAutomatic(boolean automatic) {
    isAutomatic = automatic;
  }

  void fit() {
    isAutomatic = wholeZoom() >= READABLE;
    frame(Math.max(SMALLEST, wholeZoom()));
    changed();
  }

  void zoomBy(double factor) {
    zoomBy(factor, size().x / 2, size().y / 2);
  }

  /** Zooms, and keeps what is at a point of the canvas there. */
  void zoomBy(double factor, int x, int y) {
    Point2D fixed = toScene(x, y);
    zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    left = fixed.getX();
    top = fixed.getY();
    pan(-x, -y);
  }

  void pan(int right, int down) {
    isAutomatic = false;
    left += right / zoom;
    top += down / zoom;
    changed();
  }

  void reveal(Rectangle box) {
    Rectangle seen = visible();
    if (size().x > 0 && !seen.contains(box)) {
      boolean isBeside = box.x < seen.x || box.getMaxX() > seen.getMaxX();
      pan(
          isBeside ? pixels(box.getCenterX() - seen.getCenterX()) : 0,
          pixels(box.getCenterY() - seen.getCenterY()));
    }
  }

  private double wholeZoom() {
    return Math.min(
        natural, Math.min(size().x / content.getWidth(), size().y / content.getHeight()));
  }

  private void frame(double scale) {
    zoom = scale;
    left = content.x - Math.max(0, size().x / zoom - content.width) / 2;
    top = content.y - Math.max(0, size().y / zoom - content.height) / 2;
  }

  private Rectangle visible() {
    return new Rectangle2D.Double(left, top, size().x / zoom, size().y / zoom).getBounds();
  }

  private Rectangle range() {
    return visible().union(content);
  }

  private void changed() {
    Rectangle range = range();
    Rectangle seen = visible();
    canvas
        .getHorizontalBar()
        .setValues(
            pixels(seen.x - range.x),
            0,
            pixels(range.width),
            pixels(seen.width),
            SCROLL_STEP,
            size().x);
    canvas
        .getVerticalBar()
        .setValues(
            pixels(seen.y - range.y),
            0,
            pixels(range.height),
            pixels(seen.height),
            SCROLL_STEP,
            size().y);
    canvas.redraw();
  }

  private Point size() {
    return new Point(canvas.getClientArea().width, canvas.getClientArea().height);
  }

  private int pixels(double length) {
    return (int) Math.round(length * zoom);
  }
}
