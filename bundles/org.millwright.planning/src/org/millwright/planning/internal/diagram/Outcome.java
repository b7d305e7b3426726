package org.millwright.planning.internal.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.millwright.model.value.Value;
import org.millwright.planning.model.LineStage;
import org.millwright.planning.model.ProductType;
import org.millwright.report.Report;
import org.millwright.report.Table;

/** Adds up the rows of a result that are in the focus. */
record Outcome(Report report, Focus focus) {
  double plan(String column) {
    return cells("plan", column, Optional.empty()).sum();
  }

  /** Returns the stock at the end of the periods shown. */
  double closingStock() {
    return cells("plan", "stock", Optional.empty()).reduce(0, (earlier, later) -> later);
  }

  /** Returns the product's flows at a stage, in the periods in which it does not skip the stage. */
  Passage passage(LineStage stage, double input) {
    double reworkScrap = at(stage, "flows", "rework_scrap");
    return new Passage(
        input,
        at(stage, "flows", "rework"),
        at(stage, "flows", "scrap") - reworkScrap,
        reworkScrap);
  }

  /** Returns the share of a stage's hours that all products take, in percent. */
  double load(LineStage stage) {
    double busy = at(stage, "load", "run_hours") + at(stage, "load", "setup_hours");
    return busy > 0 ? 100 * busy / (busy + at(stage, "load", "idle_hours")) : 0;
  }

  private double at(LineStage stage, String table, String column) {
    return cells(table, column, Optional.of(Objects.toString(stage.getName(), ""))).sum();
  }

  private DoubleStream cells(String name, String column, Optional<String> stage) {
    return report.table(name).stream()
        .flatMapToDouble(
            table -> {
              int index = table.column(column).orElseThrow();
              int period = table.column("period").orElseThrow();
              return table.rows().stream()
                  .filter(
                      matching(table, "product", focus.product().map(ProductType::getName))
                          .and(matching(table, "stage", stage))
                          .and(row -> focus.covers(row.get(period).text())))
                  .mapToDouble(row -> row.get(index).numberOr(0));
            });
  }

  private static Predicate<List<Value>> matching(
      Table table, String column, Optional<String> wanted) {
    OptionalInt index = table.column(column);
    return row ->
        index.isEmpty()
            || wanted.isEmpty()
            || row.get(index.getAsInt()).text().equals(wanted.get());
  }
}
