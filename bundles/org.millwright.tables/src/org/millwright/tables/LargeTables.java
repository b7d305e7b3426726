package org.millwright.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.millwright.model.core.Study;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.HeadingMap;
import org.millwright.model.schema.PackedTable;
import org.millwright.model.schema.Slice;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.uses.Loans;
import org.millwright.model.uses.UsedFiles;
import org.millwright.model.value.Names;
import org.millwright.tables.internal.sheet.CsvFile;

/**
 * Leaves long packed tables in their files, so that a model file refers to them and holds no copy.
 */
public final class LargeTables {
  private LargeTables() {}

  /** Makes a study that has just been read from tables take each large one from its text file. */
  public static void referToOrigins(Study study) {
    for (PackedTable table : StudySchema.of(study.eClass()).packedTables()) {
      if (Loans.find(study, table.name()).isEmpty() && table.size(study) >= PackedTable.LARGE) {
        referTo(Path.of(Origin.of(study, table.name()).source()), table, study);
      }
    }
  }

  /**
   * Makes a study take a table from the file that it has just been read from, if it is large and
   * that is a text file.
   */
  public static void referTo(Path file, PackedTable table, Study study) {
    if (table.size(study) < PackedTable.LARGE
        || !Files.isRegularFile(file)
        || !Books.holdsTables(file)
        || Form.extension(file).startsWith("xls")) {
      return;
    }
    Path real = UsedFiles.real(file);
    String sheet = new CsvFile(real, new Problems()).names().get(0);
    if (!Names.term(HeadingMap.of(study).table(sheet).orElse(sheet))
        .equals(Names.term(table.name()))) {
      new HeadingMap(List.of(HeadingMap.Entry.ofSheet(sheet, table.name()))).addTo(study);
    }
    UsedFiles.add(study, real);
    UsedFiles.make(study).getSources().add(real.toString());
    Loans.record(study, new Slice.Packed(table), real);
  }
}
