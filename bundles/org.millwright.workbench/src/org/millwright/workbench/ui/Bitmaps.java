package org.millwright.workbench.ui;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;

/**
 * Brings what charts and diagrams paint with Java 2D to the screen, at the screen's own resolution.
 */
public final class Bitmaps {
  private static final PaletteData BLUE_GREEN_RED = new PaletteData(0xff, 0xff00, 0xff0000);

  private Bitmaps() {}

  /** Returns an image on the theme's paper, which the caller disposes of. */
  public static Image paint(int width, int height, Consumer<Graphics2D> painting) {
    return new Image(
        Display.getCurrent(),
        (ImageDataProvider) zoom -> pixels(width, height, zoom / 100.0, painting));
  }

  private static ImageData pixels(
      int width, int height, double scale, Consumer<Graphics2D> painting) {
    BufferedImage image =
        new BufferedImage(
            Math.max(1, (int) Math.round(width * scale)),
            Math.max(1, (int) Math.round(height * scale)),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setBackground(Look.palette().paper());
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      graphics.setClip(0, 0, width, height);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      painting.accept(graphics);
    } finally {
      graphics.dispose();
    }
    return new ImageData(
        image.getWidth(),
        image.getHeight(),
        24,
        BLUE_GREEN_RED,
        1,
        ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
  }
}
