package org.millwright.testkit;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.model.value.Value;
import org.millwright.optimise.Result;
import org.millwright.report.Field;
import org.millwright.report.Report;
import org.millwright.report.Table;

/** Looks things up in a report by the names that its JSON has. */
public record Reading(Report report) {
  /** Reads the report of a result. */
  public Reading(Result result) {
    this(result.report());
  }

  /** Returns a number of the summary or the facts; one that is empty is not a number. */
  public double figure(String name) {
    return number(
        Stream.concat(report.summary().stream(), report.facts().stream())
            .filter(figure -> figure.field().name().equals(name))
            .findFirst()
            .orElseThrow()
            .value());
  }

  /** Returns a column as text. */
  public List<String> texts(String table, String column) {
    return column(table, column).stream().map(Value::text).toList();
  }

  /** Returns a column as numbers. */
  public List<Double> numbers(String table, String column) {
    return column(table, column).stream().map(Reading::number).toList();
  }

  /** Returns a number from the row whose first cell is the key. */
  public double cell(String table, String key, String column) {
    return numbers(table, column)
        .get(texts(table, table(table).fields().get(0).name()).indexOf(key));
  }

  /** Returns the name of each rule that a scored answer breaks. */
  public List<String> brokenRules() {
    List<String> rules = texts("rules", "rule");
    List<String> met = texts("rules", "met");
    return IntStream.range(0, rules.size())
        .filter(row -> met.get(row).equals("no"))
        .mapToObj(rules::get)
        .distinct()
        .toList();
  }

  /** Returns all messages as one text. */
  public String messages() {
    return String.join("\n", report.messages());
  }

  private List<Value> column(String name, String column) {
    Table table = table(name);
    int index = table.fields().stream().map(Field::name).toList().indexOf(column);
    return table.rows().stream().map(row -> row.get(index)).toList();
  }

  private Table table(String name) {
    return report.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double number(Value value) {
    return value.numberOr(Double.NaN);
  }
}
