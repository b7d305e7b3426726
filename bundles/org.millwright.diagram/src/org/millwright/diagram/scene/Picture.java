package org.millwright.diagram.scene;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.millwright.report.chart.Chart;
import org.millwright.report.chart.Palette;
import org.millwright.report.write.SvgChart;

/**
 * A whole scene on paper, for a file or a report.
 *
 * @param scene what to show
 * @param width the width that it is fitted to; a narrower scene is not enlarged
 */
public record Picture(Scene scene, int width) implements Chart {
  /** A bitmap of more pixels than this would strain the memory of most viewers. */
  private static final double MOST_PIXELS = 30e6;

  /** Returns a scene at its own size. */
  public static Picture of(Scene scene) {
    return new Picture(scene, scene.bounds().width);
  }

  @Override
  public int height() {
    return (int) Math.ceil(scene.bounds().height * scale());
  }

  @Override
  public void paint(Graphics2D graphics, int pageWidth) {
    Rectangle bounds = scene.bounds();
    graphics.setColor(Palette.LIGHT.paper());
    graphics.fillRect(0, 0, pageWidth, height());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.translate(Math.max(0, pageWidth - bounds.width) / 2.0, 0);
    graphics.scale(scale(), scale());
    graphics.translate(-bounds.x, -bounds.y);
    new ScenePainter(scene, Palette.LIGHT, Highlights.NONE).paint(graphics);
  }

  /** Writes an SVG file. */
  public void writeSvg(OutputStream out) throws IOException {
    out.write(SvgChart.document(this, width).getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a PNG file at twice the size, so that it prints well. */
  public void writePng(OutputStream out) throws IOException {
    double zoom = Math.min(2, Math.sqrt(MOST_PIXELS / width / height()));
    BufferedImage image =
        new BufferedImage(
            (int) (width * zoom), (int) (height() * zoom), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    paint(graphics, width);
    graphics.dispose();
    ImageIO.write(image, "png", out);
  }

  private double scale() {
    return Math.min(1, (double) width / scene.bounds().width);
  }
}
