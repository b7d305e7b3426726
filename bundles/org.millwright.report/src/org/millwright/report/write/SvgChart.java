package org.millwright.report.write;

import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.millwright.report.chart.Chart;
import org.w3c.dom.Element;

/** Writes a chart as an SVG element that scales with its page. */
public final class SvgChart {
  /** Batik rounds scale factors as it does coordinates, and those need more than two decimals. */
  private static final int DECIMALS = 4;

  private SvgChart() {}

  /** Returns a whole SVG file. */
  public static String document(Chart chart, int width) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + write(chart, width, "") + "\n";
  }

  /** Tells whether text can be measured, which it cannot on a server that has no fonts. */
  public static boolean hasFonts() {
    try {
      return graphics("").getFontMetrics().stringWidth("M") > 0;
    } catch (RuntimeException | InternalError | LinkageError e) {
      return false;
    }
  }

  /** The ids inside the element start with the prefix, so that charts can share a page. */
  static String write(Chart chart, int width, String idPrefix) {
    SVGGraphics2D graphics = graphics(idPrefix);
    chart.paint(graphics, width);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + chart.height());
    StringWriter text = new StringWriter();
    try {
      graphics.stream(root, text, false, false);
    } catch (SVGGraphics2DIOException e) {
      throw new UncheckedIOException(e);
    }
    // Batik starts with a prolog and a DOCTYPE, and indents by breaking lines inside the tags.
    return text.getBuffer()
        .substring(text.getBuffer().indexOf("<svg"))
        .replaceAll("\\R *(?=/?>)", "")
        .strip();
  }

  private static SVGGraphics2D graphics(String idPrefix) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(DECIMALS);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String noun) {
              return idPrefix + super.generateID(noun);
            }
          });
      return new SVGGraphics2D(context, false);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
