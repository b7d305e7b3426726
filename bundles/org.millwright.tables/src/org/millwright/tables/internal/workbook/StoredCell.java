package org.millwright.tables.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * A cell as a worksheet stores it.
 *
 * @param type the standard's code for what the value is; it is empty for a number
 * @param style the index of its format
 * @param value the stored text, or empty
 * @param formula the text of its formula, which is empty where it shares another cell's
 */
record StoredCell(Address address, String type, int style, String value, Optional<String> formula) {
  /** Reads the cells of the row that the XML is at. Rows and cells need not give their places. */
  static List<StoredCell> readRow(XmlPart xml, int row) throws XMLStreamException {
    List<StoredCell> cells = new ArrayList<>();
    int column = -1;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("c")) {
        String name = xml.attribute("r");
        column = name.isEmpty() ? column + 1 : Address.of(name).column();
        StoredCell cell = read(xml, new Address(row, column));
        if (!cell.value.isEmpty() || cell.formula.isPresent()) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }

  /** Tells whether it holds what a program that cannot calculate saves as a formula's value. */
  boolean isZero() {
    return value.equals("0") || value.equals("0.0");
  }

  private static StoredCell read(XmlPart xml, Address address) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = "";
    Optional<String> formula = Optional.empty();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("v")) {
        value = CellText.unescape(xml.text()).strip();
      } else if (xml.is("is")) {
        value = CellText.read(xml);
      } else if (xml.is("f")) {
        formula = Optional.of(xml.text());
      }
    }
    return new StoredCell(address, type, style, value, formula);
  }
}
