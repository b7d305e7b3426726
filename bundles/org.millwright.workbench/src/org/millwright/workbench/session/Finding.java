package org.millwright.workbench.session;

import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problem;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.TableSchema;
import org.millwright.optimise.run.Labels;

/**
 * A problem, with where to mend it.
 *
 * @param problem what is wrong
 * @param location where it is
 */
public record Finding(Problem problem, Location location) {
  /** In the tables that all kinds have, the names themselves are what the user types. */
  Finding labelled(Labels labels) {
    Place place = problem.place();
    return location.table().filter(TableSchema::isCommon).isPresent()
        ? this
        : new Finding(
            new Problem(
                problem.severity(),
                place.inColumn(
                    location
                        .table()
                        .flatMap(
                            table ->
                                table.fixedColumns().stream()
                                    .filter(column -> column.name().equals(place.column()))
                                    .findFirst())
                        .map(Column::label)
                        .orElse(place.column())),
                labels.in(problem.message()),
                labels.in(problem.remedy())),
            location);
  }
}
