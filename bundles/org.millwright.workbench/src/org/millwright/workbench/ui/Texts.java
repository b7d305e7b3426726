package org.millwright.workbench.ui;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Fits text to widgets. */
public final class Texts {
  private Texts() {}

  /** Returns text whose ampersands a label shows, and does not take for mnemonics. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Returns as much of a text as fits a width, with dots for the rest. */
  public static String shortened(GC gc, String text, int width) {
    if (gc.stringExtent(text).x <= width) {
      return text;
    }
    int fits = 0;
    int tooLong = text.length();
    while (tooLong - fits > 1) {
      int middle = (fits + tooLong) / 2;
      if (gc.stringExtent(text.substring(0, middle) + "…").x <= width) {
        fits = middle;
      } else {
        tooLong = middle;
      }
    }
    return text.substring(
            0, fits > 0 && Character.isHighSurrogate(text.charAt(fits - 1)) ? fits - 1 : fits)
        + "…";
  }

  /** Draws one line in a box, centred on its height and aligned to its left or its right. */
  public static void draw(GC gc, String text, Rectangle box, boolean isOnRight) {
    if (!text.isEmpty()) {
      String shown = shortened(gc, text.replace('\n', ' '), box.width);
      Point size = gc.stringExtent(shown);
      gc.drawString(
          shown,
          isOnRight ? box.x + box.width - size.x : box.x,
          box.y + (box.height - size.y) / 2,
          true);
    }
  }
}
