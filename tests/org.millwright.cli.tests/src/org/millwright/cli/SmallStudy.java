package org.millwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.optimise.Catalog;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.Studies;

/** Small valid studies to which a test adds a setting or a table, and what is read from them. */
record SmallStudy(Path folder) {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "cable", "min_length_m,30\nmax_length_m,35\nkerf_mm,1\nlengths,1\nobjective,scrap\n",
          "cutoff",
              "grade_unit,%\nproduct_unit,kg\nmining_cost,1\nprocessing_cost,3\nrecovery_percent,80\n",
          "casting", "day_start,06:00\n",
          "planning", "");

  /** Takes further settings, and then tables, with a bar for each line end. */
  static SmallStudy of(Path scratch, String kind, String rest) {
    return new SmallStudy(
        Studies.write(
            scratch,
            "[study]\nsetting,value\nkind,"
                + kind
                + "\n"
                + SETTINGS.get(kind)
                + rest.replace('|', '\n')
                + "\n"));
  }

  /** Returns the cells of a column, or a setting, as text. */
  List<String> column(String table, String name) throws BadInputException {
    Study study = Studies.read(folder);
    StudySchema schema = StudySchema.of(study.eClass());
    if (table.equals("study")) {
      return List.of(schema.setting(name).orElseThrow().get(study).text());
    }
    TableSchema found =
        schema.tables().stream()
            .filter(each -> each.name().equals(table))
            .findFirst()
            .orElseThrow();
    return found.rows(study).stream()
        .map(row -> found.column(study, name).orElseThrow().get(row).text())
        .toList();
  }

  /** Returns what reading says, before the study is validated. */
  String said() throws BadInputException {
    Problems problems = new Problems();
    StudyFiles.read(folder, new Catalog(), problems);
    return problems.list().stream()
        .map(problem -> (problem.isError() ? "error: " : "warning: ") + problem)
        .collect(Collectors.joining("\n"));
  }
}
