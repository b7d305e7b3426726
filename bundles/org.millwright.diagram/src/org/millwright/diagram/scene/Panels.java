package org.millwright.diagram.scene;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;

/**
 * The tinted areas that show which nodes share a lane. A lane is one area, unless that would cover
 * a node of another lane: then it falls into as few as cover none.
 */
final class Panels {
  /** An area of a lane, which bears the lane's title. */
  record Panel(Lane lane, Rectangle area) {
    Rectangle title() {
      return new Rectangle(area.x, area.y, area.width, Metrics.FRAME_TITLE);
    }
  }

  private Panels() {}

  /** Takes each lane's whole frame, and the box of each node. */
  static List<Panel> of(
      Map<Lane, Rectangle> frames, List<Node> nodes, Function<Node, Rectangle> boxes) {
    List<Panel> panels = new ArrayList<>();
    frames.forEach(
        (lane, frame) -> {
          List<Rectangle> covered =
              nodes.stream()
                  .filter(node -> !node.lane().equals(lane))
                  .map(boxes)
                  .filter(frame::intersects)
                  .toList();
          (covered.isEmpty()
                  ? List.of(frame)
                  : around(
                      nodes.stream().filter(node -> node.lane().equals(lane)).map(boxes).toList(),
                      covered))
              .forEach(area -> panels.add(new Panel(lane, area)));
        });
    return panels;
  }

  /** Returns the frame of a single node. */
  static Rectangle frame(Rectangle box) {
    return new Rectangle(
        box.x - Metrics.FRAME_MARGIN,
        box.y - Metrics.FRAME_TITLE,
        box.width + 2 * Metrics.FRAME_MARGIN,
        box.height + Metrics.FRAME_TITLE + Metrics.FRAME_MARGIN);
  }

  /** From the top down, each node joins the first area that can take it. */
  private static List<Rectangle> around(List<Rectangle> own, List<Rectangle> others) {
    List<Rectangle> areas = new ArrayList<>();
    for (Rectangle box : own.stream().sorted(Comparator.comparingInt(each -> each.y)).toList()) {
      areas.stream()
          .filter(area -> others.stream().noneMatch(area.union(box)::intersects))
          .findFirst()
          .ifPresentOrElse(area -> area.add(box), () -> areas.add(new Rectangle(box)));
    }
    return areas.stream().map(Panels::frame).toList();
  }
}
