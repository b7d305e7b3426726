package org.millwright.diagram.scene;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Objects;
import org.millwright.report.chart.Palette;

/** Paints a scene in its own coordinates, and skips what lies outside the clip. */
public record ScenePainter(Scene scene, Palette palette, Highlights highlights) {
  private static final int CORNER = 10;

  /** Paints lanes, edges, nodes and labels, in that order. */
  public void paint(Graphics2D graphics) {

    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    Rectangle visible = Objects.requireNonNullElse(graphics.getClipBounds(), scene.bounds());
    visible.grow(CORNER, CORNER);
    graphics.setColor(palette.wash());
    scene.panels().forEach(panel -> graphics.fill(rounded(panel.area(), CORNER)));
    EdgePainter edges = new EdgePainter(scene, palette, highlights, visible);
    edges.paintLines(graphics);
    graphics.setFont(Metrics.SMALL);
    graphics.setColor(palette.faintInk());
    scene
        .panels()
        .forEach(
            panel ->
                graphics.drawString(
                    panel.lane().title(),
                    panel.area().x + Metrics.FRAME_MARGIN + 2,
                    panel.area().y + 15));
    NodePainter nodes = new NodePainter(scene, palette, highlights);
    scene.diagram().nodes().stream()
        .filter(node -> scene.box(node).intersects(visible))
        .forEach(node -> nodes.paint(node, graphics));
    edges.paintLabels(graphics);
  }

  static Shape rounded(Rectangle2D box, double corner) {
    return new RoundRectangle2D.Double(
        box.getX(), box.getY(), box.getWidth(), box.getHeight(), corner, corner);
  }
}
