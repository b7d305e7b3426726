package org.millwright.optimise.run;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.millwright.model.core.Study;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.optimise.Catalog;

/**
 * Puts labels in place of the names that files and scripts use, such as {@code max_cost}, in a
 * sentence for people.
 */
public final class Labels {
  /** What stands in quotation marks is the user's own text, and is passed over. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<!\\w)'[^']*'|(?<![\\w./\\\\-])[a-z][a-z0-9]*(?:[_.][a-z][a-z0-9]*)+(?![\\w/\\\\])");

  private final Map<String, String> labels = new HashMap<>();

  /** Knows the settings, tables, columns and solvers of a study's kind. */
  public Labels(Catalog catalog, Study study) {
    StudySchema schema = StudySchema.of(study.eClass());
    schema.settings().forEach(setting -> labels.put(setting.name(), setting.label()));
    for (TableSchema table : schema.tables()) {
      labels.putIfAbsent(table.name(), Names.label(table.name()));
      table.fixedColumns().forEach(column -> labels.putIfAbsent(column.name(), column.label()));
    }
    catalog.solvers(schema.kind()).forEach(solver -> labels.put(solver.id(), solver.label()));
  }

  /** Returns the label of a name, or else makes one of it. */
  public String of(String name) {
    return labels.getOrDefault(name, Names.label(name));
  }

  /** Returns a sentence with a label for each name that is no plain word. */
  public String in(String sentence) {
    return in(sentence, labels::containsKey);
  }

  /** Returns a sentence with a label for each solver's id, and with all other names as they are. */
  public String ofSolversIn(String sentence) {
    return in(sentence, name -> name.contains(".") && labels.containsKey(name));
  }

  private String in(String sentence, Predicate<String> isReplaced) {
    return NAME.matcher(sentence)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    isReplaced.test(found.group())
                        ? "“" + labels.get(found.group()) + "”"
                        : found.group()));
  }
}
