package org.millwright.tables.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of one XML file of a workbook. It goes by local names, which are the same in
 * the transitional and the strict form of the standard.
 */
final class XmlPart implements AutoCloseable {
  private static final int DEEPEST = 32;

  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element, however deep, and tells whether there is one. */
  boolean next() throws XMLStreamException {
    while (xml.hasNext()) {
      if (step()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next child of the open element at a depth, and tells whether there is one. */
  boolean nextChild(int parent) throws XMLStreamException {
    while (depth >= parent) {
      if (step() && depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  boolean is(String name) {
    return name.equals(name());
  }

  /** Returns an attribute of the element, which is empty if it has none of that name. */
  String attribute(String name) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (name.equals(xml.getAttributeLocalName(index))) {
        return xml.getAttributeValue(index);
      }
    }
    return "";
  }

  int number(String name, int otherwise) {
    String text = attribute(name);
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  boolean flag(String name) {
    String text = attribute(name);
    return text.equals("1") || text.equals("true");
  }

  /** Reads the element to its end. */
  String text() throws XMLStreamException {
    depth--;
    return xml.getElementText();
  }

  @Override
  public void close() throws XMLStreamException {
    xml.close();
  }

  /** Takes one event, and tells whether it starts an element. */
  private boolean step() throws XMLStreamException {
    int event = xml.next();
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > DEEPEST) {
      throw new XMLStreamException("The XML is nested too deeply");
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }
}
