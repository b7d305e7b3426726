package com.example.levy;

import java.math.BigDecimal;
import org.millwright.model.file.Migration;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads version 1 of this plug-in's column, which was in grams. */
public final class GramsToKilograms implements Migration {
  @Override
  public void migrate(Element study) {
    NodeList additions = study.getElementsByTagName("additions");
    for (int index = 0; index < additions.getLength(); index++) {
      Element cells = (Element) additions.item(index);
      if (cells.getAttribute("xsi:type").endsWith(":Emission") && cells.hasAttribute("grams")) {
        cells.setAttribute(
            "kilograms",
            new BigDecimal(cells.getAttribute("grams")).movePointLeft(3).toPlainString());
        cells.removeAttribute("grams");
      }
    }
  }
}
