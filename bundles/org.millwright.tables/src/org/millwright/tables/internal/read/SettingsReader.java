package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EPackage;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;
import org.millwright.tables.internal.sheet.Cell;
import org.millwright.tables.internal.sheet.Sheet;

/** Reads the table {@code study}, whose rows are settings. */
public final class SettingsReader {

  private record Entry(String name, Cell value, Place place) {}

  private final Sheet sheet;
  private final Problems problems;
  private final List<Entry> entries = new ArrayList<>();

  SettingsReader(Sheet sheet, Problems problems) throws BadInputException {
    this.sheet = sheet;
    this.problems = problems;
    Body body =
        Body.of(sheet, text -> Names.find(text, StudySchema.SETTINGS_HEADER).isPresent(), problems)
            .filter(found -> position(found, "setting") >= 0 && position(found, "value") >= 0)
            .orElseThrow(
                () ->
                    new BadInputException(
                        sheet.place(),
                        "No row is the header of the table study.",
                        "Start it with the columns setting and value."));
    int names = position(body, "setting");
    int values = position(body, "value");
    for (Sheet.Row row : body.rows()) {
      Place place = sheet.place().inRow(row.number());
      if (row.cells().size() > body.header().cells().size()) {
        problems.error(
            place.inColumn("value"),
            "The row has more cells than the header.",
            "If the value holds the separator, put it in quotation marks.");
      }
      if (row.cell(names).isEmpty() && !row.cell(values).isEmpty()) {
        problems.error(
            place.inColumn("setting"),
            "The value " + CellReader.quoted(row.cell(values)) + " has no setting.",
            "Name it, or remove the row.");
      } else if (!row.cell(names).isEmpty() && !Body.isHelp(row)) {
        entries.add(new Entry(row.cell(names).text(), row.cell(values), place));
      }
    }
    if (body.header().cells().stream().filter(cell -> !cell.isEmpty()).count()
        > StudySchema.SETTINGS_HEADER.size()) {
      problems.warning(
          sheet.place().inRow(body.header().number()),
          "Only the columns setting and value of the table study are read and converted.",
          "Give a unit in the setting's name.");
    }
  }

  /** Changes one setting from the command line, where a mistake in its name is always an error. */
  public static void override(Study study, String name, String text, Problems problems) {
    Place place = Place.of("--set " + name);
    List<Column> settings = StudySchema.of(study.eClass()).settings();
    ColumnNames names = new ColumnNames(settings);
    Optional<Heading> heading = names.find(name);
    if (heading.isEmpty()) {
      problems.error(
          place,
          "There is no such setting to change.",
          Names.suggestion(
              names.misspelt(name).map(Column::name).orElse(name),
              settings.stream().map(Column::name).toList()));
      return;
    }
    Origin.set(study, heading.get().column().name(), place);
    new CellReader(heading.get(), DecimalMarks.POINT, study)
        .readAlone(name, Cell.of(text), study, problems);
  }

  /** Returns the kind, which decides what all else means. */
  String kind(List<String> kinds) throws BadInputException {
    Entry entry =
        entries.stream()
            .filter(SettingsReader::isKind)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        sheet.place(),
                        "The setting kind is not set.",
                        "Add it, with one of: " + String.join(", ", kinds) + "."));
    return Names.find(entry.value().text(), kinds)
        .orElseThrow(
            () ->
                new BadInputException(
                    entry.place().inColumn("value"),
                    "No installed plug-in provides the kind "
                        + CellReader.quoted(entry.value())
                        + ".",
                    Names.suggestion(entry.value().text(), kinds)));
  }

  /** Without a plug-in, its columns would pass for unknown ones and its rules would be skipped. */
  void requirePlugIns() throws BadInputException {
    for (Entry entry : entries.stream().filter(SettingsReader::isRequirement).toList()) {
      for (String uri : entry.value().text().split("\\s+")) {
        if (!uri.isEmpty() && !EPackage.Registry.INSTANCE.containsKey(uri)) {
          throw new BadInputException(
              entry.place().inColumn("value"),
              "The study needs the plug-in that provides " + uri + ", which is not installed.",
              "Install that plug-in, or remove this row to go on without its rules.");
        }
      }
    }
  }

  void readInto(Study study, Currencies currencies) {
    List<Column> settings = StudySchema.of(study.eClass()).settings();
    ColumnNames names = new ColumnNames(settings);
    Set<Character> proven =
        DecimalMarks.provenBy(
            entries.stream()
                .filter(
                    entry ->
                        names
                            .find(entry.name())
                            .filter(heading -> heading.column().isNumeric())
                            .isPresent())
                .map(Entry::value));
    DecimalMarks marks = new DecimalMarks(Set.of(), proven, sheet.decimalHint());
    Map<String, Entry> seen = new HashMap<>();
    // Times of day and units come first, since numbers may depend on them.
    entries.sort(
        Comparator.comparing(
            entry ->
                names
                    .find(entry.name())
                    .filter(heading -> !heading.column().isNumeric())
                    .isEmpty()));
    for (Entry entry : entries) {
      Optional<Heading> heading = names.find(entry.name());
      String name = heading.map(found -> found.column().name()).orElse(Names.term(entry.name()));
      Entry earlier = seen.putIfAbsent(name, entry);
      if (earlier != null) {
        problems.error(
            entry.place().inColumn("setting"),
            entry.name() + " is already set in row " + earlier.place().row() + ".",
            "Keep one of the two rows.");
      } else if (heading.isPresent()) {
        read(entry, new CellReader(heading.get(), marks, study, currencies), study);
      } else if (!isKind(entry) && !isRequirement(entry)) {
        readUnknown(entry, names, study);
      }
    }
  }

  private void read(Entry entry, CellReader reader, Study study) {
    Origin.set(study, reader.heading().column().name(), entry.place().inColumn("value"));
    reader.readAlone(entry.name(), entry.value(), study, problems);
  }

  /** A misspelt limit that is merely ignored would give a confident wrong answer. */
  private void readUnknown(Entry entry, ColumnNames names, Study study) {
    Place place = entry.place().inColumn("setting");
    Optional<String> likely = names.misspelt(entry.name()).map(Column::name);
    if (likely.isPresent()) {
      problems.error(
          place, "There is no setting " + entry.name() + ".", "Did you mean " + likely.get() + "?");
      problems.explain(study, likely.get());
    } else {
      problems.warning(
          place,
          "The setting " + entry.name() + " is unknown, and is kept but not used.",
          names.nearest(entry.name()));
      Extras.keep(study, entry.name(), entry.value(), problems);
    }
  }

  private static boolean isKind(Entry entry) {
    return Names.term(entry.name()).equals(StudySchema.KIND_SETTING);
  }

  private static boolean isRequirement(Entry entry) {
    return Names.term(entry.name()).equals(StudySchema.REQUIRES_SETTING);
  }

  private static int position(Body body, String column) {
    return body.header().cells().stream()
        .map(cell -> Names.term(cell.text()))
        .toList()
        .indexOf(column);
  }
}
