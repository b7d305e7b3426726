package org.millwright.diagram.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import java.util.stream.Stream;
import org.millwright.diagram.Node;
import org.millwright.model.problem.Problem;
import org.millwright.report.Verdict;
import org.millwright.report.chart.Palette;

/** Paints nodes as cards. */
record NodePainter(Scene scene, Palette palette, Highlights highlights) {
  private static final int CORNER = 7;
  private static final int BASELINE = 17;

  void paint(Node node, Graphics2D graphics) {
    Rectangle box = scene.box(node);
    boolean isSelected = highlights.nodes().contains(node.id());
    boolean isTarget = highlights.targets().contains(node.id());
    boolean isLimiting = node.weight() == Node.Weight.LIMITING;
    Color colour =
        switch (node.weight()) {
          case NONE -> palette.guide();
          case USUAL -> palette.colour(node.lane().colour());
          case LIMITING -> palette.colour(Verdict.Tone.BAD);
        };
    Color outline =
        isTarget
            ? palette.colour(Verdict.Tone.GOOD)
            : isSelected ? palette.accent() : palette.tint(colour, 0.55);
    Shape card = ScenePainter.rounded(box, CORNER);
    graphics.setColor(
        isSelected || isTarget
            ? palette.tint(outline, 0.12)
            : palette.tint(colour, isLimiting ? 0.16 : 0));
    graphics.fill(card);
    graphics.setColor(colour);
    graphics.fill(new RoundRectangle2D.Double(box.x + 3, box.y + 4, 3, box.height - 8, 3, 3));
    graphics.setColor(outline);
    graphics.setStroke(new BasicStroke(isSelected || isTarget ? 2 : 1));
    graphics.draw(card);
    graphics.setColor(colour);
    drawing(node, box, graphics);
    caption(node, box, graphics);
    node.edits().tick().ifPresent(tick -> tick(tick.isOn(), scene.tickBox(node), graphics));
    node.queue().forEach(queued -> chip(queued, graphics));
    Stream.concat(Stream.of(node), node.queue().stream())
        .forEach(
            each ->
                each.subject()
                    .flatMap(highlights.problems())
                    .ifPresent(severity -> badge(severity, scene.box(each), graphics)));
    if (highlights.source().equals(Optional.of(node.id()))) {
      handle(scene.handle(node), graphics);
    }
  }

  /** Queued rows are mostly numbered, so a name that does not fit keeps its end. */
  private void chip(Node node, Graphics2D graphics) {
    Rectangle box = scene.box(node);
    boolean isMarked =
        highlights.nodes().contains(node.id()) || highlights.targets().contains(node.id());
    Color colour = palette.colour(node.lane().colour());
    graphics.setColor(palette.tint(colour, node.isMuted() ? 0.08 : 0.35));
    graphics.fill(ScenePainter.rounded(box, 5));
    if (isMarked || node.isMuted()) {
      graphics.setColor(isMarked ? palette.ink() : colour);
      graphics.setStroke(new BasicStroke(isMarked ? 2 : 1));
      graphics.draw(ScenePainter.rounded(box, 5));
    }
    String name = node.caption().title();
    String text = name;
    while (Metrics.width(text, Metrics.SMALL) >= box.width && name.length() > 1) {
      name = name.substring(name.offsetByCodePoints(0, 1));
      text = "·" + name;
    }
    graphics.setFont(Metrics.SMALL);
    graphics.setColor(node.isMuted() ? palette.faintInk() : palette.ink());
    graphics.drawString(
        text, box.x + (box.width - Metrics.width(text, Metrics.SMALL)) / 2f, box.y + 13f);
  }

  private static void drawing(Node node, Rectangle box, Graphics2D graphics) {
    int left = box.x + Metrics.PADDING + Metrics.indent(node);
    int height = Metrics.captionHeight(node);
    node.caption()
        .drawing()
        .symbol()
        .ifPresent(
            symbol ->
                symbol.paint(
                    graphics,
                    left - Metrics.SYMBOL_SIZE - Metrics.NODE_GAP,
                    box.y + (height - Metrics.SYMBOL_SIZE) / 2.0,
                    Metrics.SYMBOL_SIZE));
    node.caption()
        .drawing()
        .length()
        .ifPresent(
            share ->
                graphics.fill(
                    new Rectangle2D.Double(
                        left,
                        box.y + height - Metrics.SCALE_ROOM - 2.0,
                        Math.max(1, share * (box.getMaxX() - Metrics.PADDING - left)),
                        3)));
  }

  private void caption(Node node, Rectangle box, Graphics2D graphics) {
    Node.Caption caption = node.caption();
    int left = box.x + Metrics.PADDING + Metrics.indent(node);
    int right = box.x + box.width - Metrics.PADDING;
    int figure = Metrics.width(caption.figure(), Metrics.FIGURE);
    graphics.setColor(node.isMuted() ? palette.faintInk() : palette.ink());
    write(
        caption.figure(),
        Metrics.FIGURE,
        new Rectangle(right - figure, box.y + BASELINE, figure, 0),
        graphics);
    int room =
        right - left - (figure > 0 ? figure + Metrics.PADDING : 0) - Metrics.tagRoom(caption);
    write(caption.title(), Metrics.TITLE, new Rectangle(left, box.y + BASELINE, room, 0), graphics);
    if (!caption.tag().isEmpty()) {
      tag(
          caption,
          left + Math.min(room, Metrics.width(caption.title(), Metrics.TITLE)),
          box.y,
          graphics);
    }
    graphics.setColor(palette.faintInk());
    write(
        caption.detail(),
        Metrics.SMALL,
        new Rectangle(left, box.y + BASELINE + 15, right - left, 0),
        graphics);
  }

  private void tag(Node.Caption caption, int after, int top, Graphics2D graphics) {
    Rectangle pill =
        new Rectangle(
            after + Metrics.NODE_GAP, top + 5, Metrics.tagRoom(caption) - Metrics.NODE_GAP, 16);
    graphics.setColor(palette.tint(palette.colour(Verdict.Tone.FAIR), 0.3));
    graphics.fill(ScenePainter.rounded(pill, pill.height));
    graphics.setColor(palette.ink());
    write(
        caption.tag(),
        Metrics.SMALL,
        new Rectangle(pill.x + Metrics.NODE_GAP, top + BASELINE, pill.width - Metrics.PADDING, 0),
        graphics);
  }

  private static void write(String text, Font font, Rectangle baseline, Graphics2D graphics) {
    if (!text.isEmpty()) {
      graphics.setFont(font);
      graphics.drawString(Metrics.shortened(text, font, baseline.width), baseline.x, baseline.y);
    }
  }

  private void tick(boolean isOn, Rectangle box, Graphics2D graphics) {
    graphics.setStroke(
        new BasicStroke(isOn ? 2 : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.setColor(isOn ? palette.accent() : palette.faintInk());
    if (!isOn) {
      graphics.draw(ScenePainter.rounded(box, 4));
      return;
    }
    graphics.fill(ScenePainter.rounded(box, 4));
    graphics.setColor(palette.paper());
    graphics.drawPolyline(
        new int[] {box.x + 3, box.x + 6, box.x + 10},
        new int[] {box.y + 7, box.y + 10, box.y + 4},
        3);
  }

  /**
   * An error is a disc and a warning a triangle, so that colour is not all that tells them apart.
   */
  private void badge(Problem.Severity severity, Rectangle box, Graphics2D graphics) {
    boolean isError = severity == Problem.Severity.ERROR;
    graphics.setColor(palette.colour(isError ? Verdict.Tone.BAD : Verdict.Tone.FAIR));
    graphics.fill(
        isError
            ? new Ellipse2D.Double(box.x - 7, box.y - 5, 14, 14)
            : new Polygon(
                new int[] {box.x, box.x + 9, box.x - 9},
                new int[] {box.y - 7, box.y + 9, box.y + 9},
                3));
    graphics.setColor(palette.paper());
    graphics.fillRect(box.x - 1, box.y - 2, 2, 5);
    graphics.fillRect(box.x - 1, box.y + 4, 2, 2);
  }

  private void handle(Rectangle box, Graphics2D graphics) {
    graphics.setColor(palette.accent());
    graphics.fillOval(box.x, box.y, box.width, box.height);
    graphics.setColor(palette.paper());
    graphics.fillRect(box.x + 3, box.y + 6, 8, 2);
    graphics.fillRect(box.x + 6, box.y + 3, 2, 8);
  }
}
