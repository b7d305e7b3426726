package org.millwright.tables.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.value.Names;

/** Named sheets, each of which is read only when it is wanted. */
public interface Book {
  /** Returns the place of the whole folder or file. */
  Place place();

  /** Returns the names of the sheets, as the user spelt them. */
  List<String> names();

  /** Reads the sheet of one of the {@link #names}. */
  Sheet read(String name) throws BadInputException;

  /**
   * Opens the sheet of one of the {@link #names}, to be read a row at a time.
   *
   * @param progress is told the share that has been read, if the sheet is long and that is known
   */
  Cursor walk(String name, DoubleConsumer progress) throws BadInputException;

  /**
   * Opens a long sheet as two halves that can be walked at once, or else as none. The second
   * numbers its rows from 1. If the cut falls inside a cell, the first fails at its end.
   */
  List<Cursor> halves(String name, DoubleConsumer progress) throws BadInputException;

  /** Returns where a sheet of this name is, or would be. */
  Place placeOf(String name);

  /** Reads the sheet that spells a table's name, if there is one. */
  default Optional<Sheet> find(String table) throws BadInputException {
    Optional<String> name = spelling(table);
    return name.isEmpty() ? Optional.empty() : Optional.of(read(name.get()));
  }

  /** Finds the one of the {@link #names} that spells a table's name. */
  default Optional<String> spelling(String table) throws BadInputException {
    return spelling(table, UnaryOperator.identity());
  }

  /** Finds it where some of the names stand for others. */
  default Optional<String> spelling(String table, UnaryOperator<String> meaning)
      throws BadInputException {
    List<String> matches =
        names().stream()
            .filter(name -> Names.term(meaning.apply(name)).equals(Names.term(table)))
            .toList();
    if (matches.size() > 1) {
      throw new BadInputException(
          place(),
          Names.list(matches) + " all stand for the table " + table + ".",
          "Keep one of them.");
    }
    return matches.stream().findFirst();
  }

  /**
   * Returns the name of the sheet that spells a table's name, or else of the only one with rows.
   */
  default String namedOrOnly(String table) throws BadInputException {
    Optional<String> named = spelling(table);
    if (named.isPresent()) {
      return named.get();
    }
    List<String> filled = new ArrayList<>();
    for (String name : names()) {
      if (filled.size() < 2 && (names().size() == 1 || hasRows(name))) {
        filled.add(name);
      }
    }
    if (filled.size() != 1) {
      throw new BadInputException(
          place(),
          "The table " + table + " is missing.",
          "Give that name to the sheet or file that holds it.");
    }
    return filled.get(0);
  }

  private boolean hasRows(String name) throws BadInputException {
    try (Cursor cursor = walk(name, share -> {})) {
      return cursor.next();
    }
  }
}
