package org.millwright.workbench.ui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.function.Consumer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.millwright.diagram.Symbol;
import org.millwright.report.chart.Palette;

/**
 * Brings what charts and diagrams paint with Java 2D to the screen, at the screen's own resolution.
 */
public final class Bitmaps {
  private static final PaletteData BLUE_GREEN_RED = new PaletteData(0xff, 0xff00, 0xff0000);

  private static final int ICON_SIZE = 16;

  private Bitmaps() {}

  /** Returns an image on the theme's paper, which the caller disposes of. */
  public static Image paint(int width, int height, Consumer<Graphics2D> painting) {
    return new Image(
        Display.getCurrent(),
        (ImageDataProvider) zoom -> pixels(width, height, zoom / 100.0, painting));
  }

  /** Returns a symbol as an icon in a colour of the palette. It lives as long as the display. */
  public static Image of(Symbol symbol, int colour) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = symbol + "-" + colour;
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ImageDescriptor.createFromImageDataProvider(
              zoom -> stencil(symbol, Palette.LIGHT.colour(colour), ICON_SIZE * zoom / 100)));
    }
    return images.get(key);
  }

  private static ImageData stencil(Symbol symbol, Color colour, int size) {
    BufferedImage cover = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = cover.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    symbol.paint(graphics, 0, 0, size);
    graphics.dispose();
    ImageData icon = new ImageData(size, size, 24, BLUE_GREEN_RED);
    for (int pixel = 0; pixel < size * size; pixel++) {
      icon.setPixel(
          pixel % size,
          pixel / size,
          BLUE_GREEN_RED.getPixel(new RGB(colour.getRed(), colour.getGreen(), colour.getBlue())));
      icon.setAlpha(pixel % size, pixel / size, cover.getRGB(pixel % size, pixel / size) >>> 24);
    }
    return icon;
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
