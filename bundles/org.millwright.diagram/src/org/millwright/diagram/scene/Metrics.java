package org.millwright.diagram.scene;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.millwright.diagram.Node;

/** The sizes of a diagram's parts, which layout and painting must agree on. */
final class Metrics {
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font FIGURE = TITLE.deriveFont(Font.BOLD);
  static final Font SMALL = TITLE.deriveFont(10.5f);
  static final int PADDING = 12;
  static final int TICK_SIZE = 14;
  static final int TICK_ROOM = TICK_SIZE + 7;
  static final int SYMBOL_SIZE = 22;
  static final int SCALE_ROOM = 6;
  static final int NODE_GAP = 6;
  static final int COLUMN_GAP = 130;
  static final int FRAME_MARGIN = 8;
  static final int FRAME_TITLE = 22;

  /** The room between the last node of a lane and the first of the lane below. */
  static final int LANE_GAP = FRAME_MARGIN + NODE_GAP + FRAME_TITLE;

  private static final int SEATS_A_LINE = 8;
  private static final int SEAT_WIDTH = 34;
  private static final int SEAT_HEIGHT = 20;
  static final int NARROWEST = 150;
  private static final int WIDEST = 310;
  private static final FontRenderContext SCALABLE = new FontRenderContext(null, true, true);

  private Metrics() {}

  static int height(Node node) {
    int lines = (node.queue().size() + SEATS_A_LINE - 1) / SEATS_A_LINE;
    return captionHeight(node) + (lines == 0 ? 0 : lines * SEAT_HEIGHT + 3);
  }

  /** Returns the box of a place in a node's queue. */
  static Rectangle seat(Node holder, Rectangle box, int place) {
    return new Rectangle(
        box.x + PADDING + place % SEATS_A_LINE * SEAT_WIDTH,
        box.y + captionHeight(holder) - 2 + place / SEATS_A_LINE * SEAT_HEIGHT,
        SEAT_WIDTH - 2,
        SEAT_HEIGHT - 2);
  }

  static int captionHeight(Node node) {
    return (node.caption().detail().isEmpty() ? 26 : 40)
        + (node.caption().drawing().length().isPresent() ? SCALE_ROOM : 0);
  }

  /** Returns the width of what stands before a node's text: its check box and its symbol. */
  static int indent(Node node) {
    return (node.edits().tick().isPresent() ? TICK_ROOM : 0)
        + (node.caption().drawing().symbol().isPresent() ? SYMBOL_SIZE + NODE_GAP : 0);
  }

  /** Returns the width of each column, which all its nodes share. */
  static Map<Integer, Integer> widths(List<Node> nodes) {
    return nodes.stream()
        .collect(Collectors.toMap(node -> node.lane().column(), Metrics::width, Math::max));
  }

  static int width(String text, Font font) {
    return (int) Math.ceil(font.getStringBounds(text, SCALABLE).getWidth());
  }

  static String shortened(String text, Font font, int room) {
    if (width(text, font) <= room) {
      return text;
    }
    int end = Math.min(text.length(), room / 2);
    while (end > 0 && width(text.substring(0, end) + "…", font) > room) {
      end = text.offsetByCodePoints(end, -1);
    }
    return text.substring(0, Math.max(0, end)) + "…";
  }

  private static int width(Node node) {
    return Math.max(
        NARROWEST,
        Math.min(WIDEST, Math.max(neededWidth(node), width(node.lane().title(), SMALL))));
  }

  static int neededWidth(Node node) {
    Node.Caption caption = node.caption();
    int text =
        Math.max(
            width(caption.title(), TITLE)
                + tagRoom(caption)
                + PADDING
                + width(caption.figure(), FIGURE),
            width(caption.detail(), SMALL));
    int queue = PADDING + Math.min(SEATS_A_LINE, node.queue().size()) * SEAT_WIDTH + NODE_GAP;
    return Math.max(queue, text + 2 * PADDING + indent(node));
  }

  /** Returns the width of a tag with the gap before it. */
  static int tagRoom(Node.Caption caption) {
    return caption.tag().isEmpty()
        ? 0
        : Math.min(WIDEST / 3, width(caption.tag(), SMALL)) + 2 * PADDING - NODE_GAP;
  }
}
