package org.millwright.tables.internal.read;

import org.millwright.model.core.Solution;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.tables.internal.sheet.Book;
import org.millwright.tables.internal.sheet.Sheet;

/** Reads a person's own answer. Columns other than the decisions are passed over. */
public final class SolutionReader {
  private SolutionReader() {}

  /** Reads the sheet that has the name of the kind's first result table, or else the only one. */
  public static Solution read(Book book, StudySchema schema, Problems problems)
      throws BadInputException {
    TableSchema table = schema.tables().get(0);
    Sheet sheet = book.read(book.namedOrOnly(table.name()));
    Solution solution = (Solution) schema.create();
    Origin.set(solution, sheet.place());
    TableReader reader = new TableReader(sheet, table, solution, new Currencies(), problems);
    reader.read();
    reader.link();
    return solution;
  }
}
