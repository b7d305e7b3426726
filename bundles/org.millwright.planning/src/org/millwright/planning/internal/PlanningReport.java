package org.millwright.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.millwright.planning.Product;
import org.millwright.planning.Setup;
import org.millwright.planning.Station;
import org.millwright.planning.internal.ledger.Entry;
import org.millwright.planning.internal.ledger.Flow;
import org.millwright.planning.internal.ledger.Ledger;
import org.millwright.planning.internal.ledger.Load;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.chart.BarChart;
import org.millwright.report.chart.HeatMap;

/**
 * The figures, tables and charts of a production plan.
 *
 * @param totalCost what a plan costs, with any costs that plug-ins add
 */
record PlanningReport(Ledger ledger, ToDoubleFunction<Ledger> totalCost) {
  /** With more products than this, only their totals get a chart. */
  private static final int MOST_CHARTED = 4;

  /** A row of the table of flows. */
  private record Step(Entry entry, Flow flow) {}

  void addTo(ReportBuilder report) {
    new PlanningSummary(ledger, totalCost, report).add();
    new DeliveryReport(ledger).addTo(report);
    report.section("Output and stock", charts().toArray(Block[]::new));
    report.section("Plan", planTable());
    List<Block> load = new ArrayList<>(List.of(loadMap()));
    if (ledger.loads().stream().anyMatch(each -> hourValue(each) > 0)) {
      load.add(
          heatMap(
              "What one more hour would save, with the same setups.",
              this::hourValue,
              ledger.loads().stream().mapToDouble(this::hourValue).max().orElseThrow()));
    }
    load.add(loadTable());
    report.section("Load", load.toArray(Block[]::new));
    report.section("Flows", flowsTable());
  }

  void addBriefly(ReportBuilder report) {
    new PlanningSummary(ledger, totalCost, report).add();
    report.section("Load", loadMap());
    report.section("Stock", planColumns().numbers(units("stock", "Stock"), Entry::stock).build());
  }

  private List<Block> charts() {
    List<Product> products = ledger.problem().products();
    if (products.size() > MOST_CHARTED) {
      List<Entry> sold =
          IntStream.range(0, products.size())
              .filter(index -> ledger.bill().parents(index).isEmpty())
              .boxed()
              .flatMap(index -> ledger.entries(index).stream())
              .toList();
      return List.of(
          chart(
              sold.size() < ledger.entries().size()
                  ? "All end products together."
                  : "All products together.",
              sold));
    }
    return IntStream.range(0, products.size())
        .mapToObj(index -> chart(products.get(index).name(), ledger.entries(index)))
        .toList();
  }

  private Block chart(String caption, List<Entry> entries) {
    return new Block.Illustration(
        caption,
        new BarChart(
            "Units",
            ledger.problem().periods(),
            List.of(
                bars("Raw input", entries, Entry::rawInput),
                bars("Output", entries, Entry::output),
                bars("Demand", entries, Entry::demand),
                bars("Stock at the end", entries, Entry::stock))));
  }

  private BarChart.Bars bars(String name, List<Entry> entries, ToDoubleFunction<Entry> quantity) {
    double[] sums = new double[ledger.problem().periods().size()];
    entries.forEach(entry -> sums[entry.period()] += quantity.applyAsDouble(entry));
    return new BarChart.Bars(name, Arrays.stream(sums).boxed().toList());
  }

  private Block loadMap() {
    return heatMap(
        "The share of each stage's hours that the plan takes, in percent.", Load::percent, 100);
  }

  private Block heatMap(String caption, ToDoubleFunction<Load> number, double full) {
    return new Block.Illustration(
        caption,
        new HeatMap(
            ledger.problem().stages().stream().map(Station::name).toList(),
            ledger.problem().periods(),
            ledger.loads().stream().map(number::applyAsDouble).toList(),
            full));
  }

  private Table.Builder<Entry> planColumns() {
    return Table.of("plan", ledger.entries())
        .text("product", "Product", entry -> entry.product().name())
        .text("period", "Period", entry -> period(entry.period()));
  }

  private Table planTable() {
    Table.Builder<Entry> table =
        planColumns()
            .numbers(units("raw_input", "Raw input"), Entry::rawInput)
            .numbers(units("output", "Output"), Entry::output)
            .numbers(units("demand", "Demand"), Entry::demand)
            .numbers(units("stock", "Stock"), Entry::stock)
            .numbers(
                units("lost", "Lost"),
                entry ->
                    entry.product().prices().shortage().isPresent() ? entry.lost() : Double.NaN);
    if (ledger.problem().isFactory()) {
      table
          .text(
              "setup",
              "Setup",
              entry ->
                  entry.setup() == Setup.NONE ? "" : entry.setup().name().toLowerCase(Locale.ROOT))
          .numbers(units("received", "Received"), entry -> entry.balance().received())
          .numbers(units("used", "Used"), entry -> entry.balance().used())
          .numbers(units("backlog", "Backlog"), entry -> entry.balance().backlog());
    }
    return table.build();
  }

  private Table loadTable() {
    Table.Builder<Load> table =
        Table.of("load", ledger.loads())
            .text("stage", "Stage", load -> stage(load.stage()))
            .text("period", "Period", load -> period(load.period()))
            .numbers(Field.of("run_hours", "Run", "h", 1), Load::run)
            .numbers(Field.of("setup_hours", "Setup", "h", 1), Load::setup)
            .numbers(Field.of("idle_hours", "Idle", "h", 1), Load::idle)
            .numbers(
                Field.of("hour_value", "Value of one more hour", "", 2).money(), this::hourValue);
    if (ledger.problem().isFactory()) {
      table.numbers(Field.of("overtime_hours", "Overtime", "h", 1), Load::overtime);
    }
    return table.build();
  }

  private Table flowsTable() {
    return Table.of(
            "flows",
            ledger.entries().stream()
                .filter(Entry::isMade)
                .flatMap(entry -> entry.flows().stream().map(flow -> new Step(entry, flow)))
                .toList())
        .text("product", "Product", step -> step.entry().product().name())
        .text("stage", "Stage", step -> stage(step.flow().operation().stage()))
        .text("period", "Period", step -> period(step.entry().period()))
        .numbers(units("input", "Input"), step -> step.flow().input())
        .numbers(units("rework", "Rework"), step -> step.flow().rework())
        .numbers(units("scrap", "Scrap"), step -> step.flow().scrap())
        .numbers(units("rework_scrap", "Of it, after rework"), step -> step.flow().reworkScrap())
        .numbers(
            Field.of("energy_cost", "Energy cost", "", 0).money(), step -> step.flow().energyCost())
        .build();
  }

  private static Field units(String name, String label) {
    return Field.of(name, label, "", 1);
  }

  private double hourValue(Load load) {
    List<List<Double>> hourValues = ledger.plan().hourValues();
    return hourValues.isEmpty() ? Double.NaN : hourValues.get(load.stage()).get(load.period());
  }

  private String stage(int index) {
    return ledger.problem().stages().get(index).name();
  }

  private String period(int index) {
    return ledger.problem().periods().get(index);
  }
}
