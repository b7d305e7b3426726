package org.millwright.glaze.internal.chemistry;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a formula such as {@code Al2O3·2SiO2·2H2O} or {@code CaMg(CO3)2}. */
final class MineralFormula {
  private static final int LONGEST = 200;
  private static final String NUMBER = "(\\d{1,4}(?:\\.\\d{1,6})?)?";
  private static final Pattern LEAD = Pattern.compile(NUMBER);
  private static final Pattern TOKEN =
      Pattern.compile("\\G(?:([A-Z][a-z]?|\\))" + NUMBER + "|(\\())");

  /** Where no raised dot is typed, a point joins compounds, unless it follows a lone 0 or 1. */
  private static final Pattern POINT = Pattern.compile("(?<!(?<!\\d)[01])\\.");

  private MineralFormula() {}

  /** Returns the moles of each element, or nothing if the text is no formula. */
  static Optional<Map<String, Double>> atoms(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("\\s", "")
            .replaceAll("[•∙⋅*]", "·")
            .replace('[', '(')
            .replace(']', ')');
    Map<String, Double> atoms = new LinkedHashMap<>();
    for (String compound :
        (plain.contains("·") ? plain : POINT.matcher(plain).replaceAll("·")).split("·", -1)) {
      if (plain.length() > LONGEST || !add(compound, atoms)) {
        return Optional.empty();
      }
    }
    return Optional.of(atoms).filter(found -> found.values().stream().anyMatch(moles -> moles > 0));
  }

  private static boolean add(String compound, Map<String, Double> atoms) {
    Matcher lead = LEAD.matcher(compound);
    String body = compound.substring(lead.lookingAt() ? lead.end() : 0);
    Deque<Map<String, Double>> open = new ArrayDeque<>(List.of(new LinkedHashMap<>()));
    int end = 0;
    for (Matcher token = TOKEN.matcher(body); token.find(); end = token.end()) {
      if (token.group(3) != null) {
        open.push(new LinkedHashMap<>());
      } else if (token.group(1).equals(")") && open.size() > 1) {
        merge(open.pop(), count(token.group(2)), open.element());
      } else if (MolarMass.of(token.group(1)).isPresent()) {
        open.element().merge(token.group(1), count(token.group(2)), Double::sum);
      } else {
        return false;
      }
    }
    merge(open.element(), count(lead.group(1)), atoms);
    return end > 0 && end == body.length() && open.size() == 1;
  }

  private static void merge(Map<String, Double> part, double times, Map<String, Double> into) {
    part.forEach((element, moles) -> into.merge(element, times * moles, Double::sum));
  }

  private static double count(String digits) {
    return digits == null ? 1 : Double.parseDouble(digits);
  }
}
