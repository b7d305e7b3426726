package com.example.charge;

import java.math.BigDecimal;
import org.millwright.model.file.Migration;
import org.w3c.dom.Element;

/** Reads version 1 of the metamodel, which gave the weight of the charge in kilograms. */
public final class KilogramsToTonnes implements Migration {
  @Override
  public void migrate(Element study) {
    if (study.hasAttribute("kilograms")) {
      study.setAttribute(
          "tonnes",
          new BigDecimal(study.getAttribute("kilograms")).movePointLeft(3).toPlainString());
      study.removeAttribute("kilograms");
    }
  }
}
