package org.millwright.diagram;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.Arrays;

/**
 * A small drawing of a piece of plant. Each is an outline on a square of 24, in the commands M, L,
 * C and Z of SVG.
 */
public enum Symbol {
  FURNACE(
      "M3 11 L21 11 L21 16 C21 21 17 21 12 21 C7 21 3 21 3 16 Z M8 2 L8 15 M12 2 L12 15 M16 2 L16 15 M21 13 L23 12"),
  CONVERTER(
      "M9 3 L15 3 L19 9 L19 16 C19 22 5 22 5 16 L5 9 Z M1 12 L5 12 M19 12 L23 12 M12 1 L12 12 M5 16 L19 16"),
  LADLE("M4 8 L20 8 L18 22 L6 22 Z M5 12 L19 12 M2 13 L2 6 L12 3 L22 6 L22 13 M12 3 L12 1"),
  DEGASSER(
      "M8 2 L16 2 L16 11 L8 11 Z M10 11 L10 17 M14 11 L14 17 M4 14 L6 22 L18 22 L20 14 M16 5 L21 5"),
  CASTER(
      "M2 2 L12 2 L11 6 L3 6 Z M5 6 C5 16 9 21 23 21 M9 6 C9 14 12 17 23 17 M1 13 L3 13 M5 20 L6 19 M13 11 L12 12"),
  KILN(
      "M3 21 L3 12 C3 4 21 4 21 12 L21 21 Z M17 7 L17 2 L20 2 L20 9 M12 19 C7 18 10 14 12 11 C14 14 17 18 12 19"),
  PRESS(
      "M3 22 L3 3 L21 3 L21 22 M1 22 L23 22 M12 3 L12 10 M7 10 L17 10 L17 13 L7 13 Z M7 19 L17 19"),
  MACHINE(
      "M2 21 L2 11 L8 7 L8 11 L14 7 L14 11 L18 11 L18 3 L22 3 L22 21 Z M6 16 L8 16 M12 16 L14 16"),
  PIT("M1 6 L4 6 L5 11 L7 11 L8 16 L10 16 L10 20 L14 20 L14 16 L16 16 L17 11 L19 11 L20 6 L23 6"),
  MILL(
      "M4 6 L20 6 L20 17 L4 17 Z M9 4 L9 19 M1 9 L4 9 M1 14 L4 14 M20 9 L23 9 M20 14 L23 14 M6 17 L5 21 L19 21 L18 17 M13 13 L14 13 M16 11 L17 11"),
  ROCK("M3 16 L6 8 L13 4 L20 9 L21 17 L14 21 L7 20 Z M6 8 L12 12 L20 9 M12 12 L14 21"),
  HEAP("M1 20 L8 8 L12 13 L15 10 L23 20 Z M7 16 L8 16 M14 17 L15 17"),
  LORRY(
      "M2 6 L14 6 L14 17 L2 17 Z M14 10 L19 10 L22 14 L22 17 L14 17 M5 17 C5 22 9 22 9 17 M16 17 C16 22 20 22 20 17"),
  STOCK("M3 13 L12 13 L12 21 L3 21 Z M12 13 L21 13 L21 21 L12 21 M7 5 L16 5 L16 13 L7 13 Z"),
  SACK("M9 7 L7 3 L17 3 L15 7 C23 14 21 21 16 21 L8 21 C3 21 1 14 9 7 Z M9 7 L15 7"),
  LOOP("M19 8 C15 1 4 4 4 12 C4 22 19 23 20 13 M20 3 L19 8 L14 7"),
  POT("M8 3 L16 3 L15 7 C23 11 19 18 16 21 L8 21 C5 18 1 11 9 7 Z M5 12 C9 15 15 10 19 13"),
  REEL(
      "M5 3 L5 21 M19 3 L19 21 M5 7 L19 7 M5 17 L19 17 M8 7 L10 17 M11 7 L13 17 M14 7 L16 17 M2 12 L5 12 M19 12 L22 12"),
  WIRE("M2 17 L5 17 C13 17 10 7 17 7 L19 7 M19 5 L23 5 L23 9 L19 9 Z M1 15 L1 19");

  private static final double SQUARE = 24;
  private static final float PEN = 1.5f;

  private final String outline;

  Symbol(String outline) {
    this.outline = outline;
  }

  /** Returns it as the path of an SVG picture. */
  public String outline() {
    return outline;
  }

  /** Draws it in the present colour, in a square. */
  public void paint(Graphics2D graphics, double left, double top, double size) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.translate(left, top);
    pen.scale(size / SQUARE, size / SQUARE);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setStroke(new BasicStroke(PEN, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(path());
    pen.dispose();
  }

  private Path2D path() {
    Path2D path = new Path2D.Double();
    for (String command : outline.split(" (?=[MLCZ])")) {
      double[] at =
          Arrays.stream(command.substring(1).split(" "))
              .filter(word -> !word.isEmpty())
              .mapToDouble(Double::parseDouble)
              .toArray();
      switch (command.charAt(0)) {
        case 'M' -> path.moveTo(at[0], at[1]);
        case 'L' -> path.lineTo(at[0], at[1]);
        case 'C' -> path.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> path.closePath();
      }
    }
    return path;
  }
}
