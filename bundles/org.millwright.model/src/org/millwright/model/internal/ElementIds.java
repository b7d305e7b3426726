package org.millwright.model.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.millwright.model.core.Element;
import org.millwright.model.core.NamedElement;
import org.millwright.model.core.Study;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.uses.UsedFiles;

/**
 * Chooses the ids in a model file. An element keeps the id that it was loaded with, even when it is
 * renamed or moved; a new one gets a readable id from its table and key.
 */
final class ElementIds {
  private static final Pattern NO_PART_OF_AN_ID = Pattern.compile("[^\\p{L}\\p{Nd}.]+");

  private final Map<EObject, String> ids = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  private ElementIds() {}

  /** Takes the ids that some elements have had so far. */
  static Map<EObject, String> of(Study study, Map<EObject, String> loaded) {
    Map<EObject, String> proposals = new LinkedHashMap<>();
    proposals.put(study, StudySchema.SETTINGS_TABLE);
    for (TableSchema table : StudySchema.of(study.eClass()).tables()) {
      for (Element row : table.rows(study)) {
        proposals.put(row, readable(table.name(), String.join("-", table.key(row))));
      }
    }
    // Some elements, such as stages, are in no table, but rows refer to them.
    for (Holding home : Holding.of(study.eClass())) {
      home.elements(study)
          .forEach(element -> proposeByName(element, home.reference().getName(), proposals));
    }
    UsedFiles.find(study)
        .ifPresent(
            uses -> uses.getStandIns().forEach(row -> proposeByName(row, "used", proposals)));
    ElementIds chosen = new ElementIds();
    proposals.keySet().forEach(element -> chosen.keep(element, loaded.get(element)));
    proposals.forEach(chosen::propose);
    return chosen.ids;
  }

  private static void proposeByName(EObject element, String list, Map<EObject, String> proposals) {
    proposals.computeIfAbsent(
        element,
        absent ->
            readable(
                list,
                element instanceof NamedElement named
                    ? Objects.toString(named.getName(), "")
                    : ""));
  }

  private static String readable(String table, String key) {
    return table + "." + NO_PART_OF_AN_ID.matcher(key).replaceAll("-");
  }

  private void keep(EObject element, String id) {
    if (id != null && taken.add(id)) {
      ids.put(element, id);
    }
  }

  private void propose(EObject element, String stem) {
    keep(element, ids.containsKey(element) ? null : stem);
    while (!ids.containsKey(element)) {
      keep(element, stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1));
    }
  }
}
