package org.millwright.tables.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.schema.SchemaCatalog;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.tables.internal.sheet.Book;
import org.millwright.tables.internal.sheet.Sheet;

/** Reads the sheets of a folder or a workbook as a study. */
public final class StudyReader {
  private StudyReader() {}

  /** Reads all that can be read, and adds a problem for the rest. */
  public static Study read(
      Book book, SchemaCatalog catalog, Problems problems, DoubleConsumer progress)
      throws BadInputException {
    Sheet sheet =
        book.find(StudySchema.SETTINGS_TABLE)
            .orElseThrow(
                () ->
                    new BadInputException(
                        book.placeOf(StudySchema.SETTINGS_TABLE),
                        "The table study is missing.",
                        "Add it, with the columns setting and value; millwright new writes one to start from."));
    SettingsReader settings = new SettingsReader(sheet, problems);
    settings.requirePlugIns();
    StudySchema schema = catalog.schema(settings.kind(catalog.kindIds()));
    Study study = (Study) schema.create();
    Origin.set(study, sheet.place());

    Currencies currencies = new Currencies();
    settings.readInto(study, currencies);
    List<TableReader> readers = new ArrayList<>();
    // Another table's rows may add to a family of columns, so tables with one come last.
    schema.tables().stream()
        .sorted(Comparator.comparing(table -> table.family().isPresent()))
        .forEach(table -> read(book, table, study, currencies, problems).ifPresent(readers::add));

    readers.forEach(TableReader::link);
    schema.packedTables().forEach(table -> read(book, table, study, problems, progress));
    reportUnknownTables(book, schema, problems);
    return study;
  }

  private static Optional<TableReader> read(
      Book book, TableSchema table, Study study, Currencies currencies, Problems problems) {
    try {
      Optional<Sheet> sheet = book.find(table.name());
      Origin.set(
          study, table.name(), sheet.map(Sheet::place).orElseGet(() -> book.placeOf(table.name())));
      Optional<TableReader> reader =
          sheet.map(found -> new TableReader(found, table, study, currencies, problems));
      reader.ifPresent(TableReader::read);
      return reader;
    } catch (BadInputException e) {
      problems.addAll(e);
      problems.explain(study, table.name());
      return Optional.empty();
    }
  }

  private static void read(
      Book book, PackedTable table, Study study, Problems problems, DoubleConsumer progress) {
    try {
      Optional<String> sheet = book.spelling(table.name());
      Origin.set(study, table.name(), book.placeOf(sheet.orElse(table.name())));
      if (sheet.isPresent()) {
        table.set(study, PackedReader.read(book, sheet.get(), table, study, problems, progress));
      }
    } catch (BadInputException e) {
      problems.addAll(e);
      problems.explain(study, table.name());
    }
  }

  private static void reportUnknownTables(Book book, StudySchema schema, Problems problems) {
    List<String> tables =
        Stream.concat(
                Stream.of(StudySchema.SETTINGS_TABLE),
                Stream.concat(
                    schema.tables().stream().map(TableSchema::name),
                    schema.packedTables().stream().map(PackedTable::name)))
            .toList();
    for (String name : book.names()) {
      Optional<String> meant =
          Names.misspelt(name, tables)
              .filter(
                  table ->
                      book.names().stream()
                          .noneMatch(other -> Names.term(other).equals(Names.term(table))));
      if (meant.isPresent()) {
        problems.error(
            book.placeOf(name),
            "A " + schema.kind() + " study has no table " + name + ".",
            "Did you mean " + meant.get() + "? If not, give it a name that is less alike.");
      } else if (Names.find(name, tables).isEmpty()) {
        problems.warning(
            book.placeOf(name),
            "A "
                + schema.kind()
                + " study has no table "
                + name
                + ", so it is neither read nor converted.",
            Names.suggestion(name, tables));
      }
    }
  }
}
