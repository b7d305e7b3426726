package org.millwright.optimise.run;

import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;

/**
 * What a list of runs shows of one, which is read without the rest.
 *
 * @param number its place among the runs of its study, from 1
 * @param name what the user has called it, or empty
 * @param note what the user has written of it
 * @param method the label of the solver, or what else gave it
 * @param hasAnswer whether it is one answer, and not a series or a failure to find any
 * @param basis what it was solved on
 */
public record RunHeader(
    int number,
    String name,
    String note,
    Instant date,
    String method,
    boolean hasAnswer,
    Basis basis) {
  /**
   * What a run was solved on.
   *
   * @param kind the id of the study's kind
   * @param source the files that the study was read from, for people
   * @param scenario the name of the scenario, or empty for the study itself
   * @param inputs the {@link Fingerprint} of what was solved
   * @param origin that of the study and the scenario's changes
   */
  public record Basis(String kind, String source, String scenario, String inputs, String origin) {}

  /** Returns the header with another name and note. */
  public RunHeader called(String otherName, String otherNote) {
    return new RunHeader(number, otherName, otherNote, date, method, hasAnswer, basis);
  }

  Properties properties() {
    Properties all = new Properties();
    all.putAll(
        Map.of(
            "number",
            Integer.toString(number),
            "name",
            name,
            "note",
            note,
            "date",
            date.toString(),
            "method",
            method,
            "hasAnswer",
            Boolean.toString(hasAnswer)));
    all.putAll(
        Map.of(
            "kind",
            basis.kind(),
            "source",
            basis.source(),
            "scenario",
            basis.scenario(),
            "inputs",
            basis.inputs(),
            "origin",
            basis.origin()));
    return all;
  }

  static RunHeader of(Properties all) throws IOException {
    UnaryOperator<String> text = key -> all.getProperty(key, "");
    try {
      return new RunHeader(
          Integer.parseInt(text.apply("number")),
          text.apply("name"),
          text.apply("note"),
          Instant.parse(text.apply("date")),
          text.apply("method"),
          Boolean.parseBoolean(text.apply("hasAnswer")),
          new Basis(
              text.apply("kind"),
              text.apply("source"),
              text.apply("scenario"),
              text.apply("inputs"),
              text.apply("origin")));
    } catch (NumberFormatException | DateTimeParseException e) {
      throw new IOException("it has no number or no date", e);
    }
  }
}
