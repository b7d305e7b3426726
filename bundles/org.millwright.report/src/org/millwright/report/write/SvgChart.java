package org.millwright.report.write;

import org.jfree.svg.MeetOrSlice;
import org.jfree.svg.PreserveAspectRatio;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;
import org.millwright.model.value.Numbers;
import org.millwright.report.chart.Chart;

/** Writes a chart as an SVG element that scales with its page. */
public final class SvgChart {
  private SvgChart() {}

  /** Returns a whole SVG file. */
  public static String document(Chart chart, int width) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + write(chart, width, "") + "\n";
  }

  /** Tells whether text can be measured, which it cannot on a server that has no fonts. */
  public static boolean hasFonts() {
    try {
      return new SVGGraphics2D(1, 1).getFontMetrics().stringWidth("M") > 0;
    } catch (RuntimeException | InternalError | LinkageError e) {
      return false;
    }
  }

  /** The ids inside the element start with the prefix, so that charts can share a page. */
  static String write(Chart chart, int width, String idPrefix) {
    SVGGraphics2D graphics = new SVGGraphics2D(width, chart.height());
    graphics.setDefsKeyPrefix(idPrefix);
    graphics.setGeomDoubleConverter(number -> Numbers.fixed(number, 2));
    chart.paint(graphics, width);
    return graphics.getSVGElement(
        null,
        false,
        new ViewBox(0, 0, width, chart.height()),
        PreserveAspectRatio.XMID_YMID,
        MeetOrSlice.MEET);
  }
}
