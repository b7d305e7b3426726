package org.millwright.tables.internal.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Text in a workbook, where {@code _x000D_} stands for a letter that XML would not keep. */
final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}[_\\r])");

  private CellText() {}

  static String escape(String text) {
    return LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_").replace("\r", "_x000D_");
  }

  static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** Joins the runs of the string that the XML is at, without the Japanese readings above them. */
  static String read(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("t")) {
        text.append(unescape(xml.text()));
      } else if (xml.is("r")) {
        for (int run = xml.depth(); xml.nextChild(run); ) {
          text.append(xml.is("t") ? unescape(xml.text()) : "");
        }
      }
    }
    return text.toString();
  }
}
