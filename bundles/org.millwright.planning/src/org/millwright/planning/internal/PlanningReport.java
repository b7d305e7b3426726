package org.millwright.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.millwright.model.value.Numbers;
import org.millwright.planning.Product;
import org.millwright.planning.Station;
import org.millwright.planning.internal.ledger.Cost;
import org.millwright.planning.internal.ledger.Entry;
import org.millwright.planning.internal.ledger.Flow;
import org.millwright.planning.internal.ledger.Ledger;
import org.millwright.planning.internal.ledger.Load;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.chart.BarChart;
import org.millwright.report.chart.HeatMap;

/**
 * The figures, tables and charts of a production plan.
 *
 * @param hourValues by stage and period, or empty if they are not known
 * @param totalCost what a plan costs, with any costs that plug-ins add
 */
record PlanningReport(
    Ledger ledger, List<List<Double>> hourValues, ToDoubleFunction<Ledger> totalCost) {
  /** With more products than this, only their totals get a chart. */
  private static final int MOST_CHARTED = 4;

  /** A row of the table of flows. */
  private record Step(Entry entry, Flow flow) {}

  void addTo(ReportBuilder report) {
    summarise(report);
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
    summarise(report);
    report.section("Load", loadMap());
    report.section("Stock", planColumns().numbers(units("stock", "Stock"), Entry::stock).build());
  }

  private void summarise(ReportBuilder report) {
    Ledger chase = Ledger.chasingDemand(ledger.problem());
    double cost = totalCost.applyAsDouble(ledger);
    double chaseCost = totalCost.applyAsDouble(chase);
    double saving = Math.abs(chaseCost - cost) < 1e-12 * cost ? 0 : chaseCost - cost;
    new PlanningLead(ledger, report)
        .add(cost, saving, chase.loads().stream().noneMatch(load -> load.idle() < 0));
    report.figure(Figure.headline(Field.of("total_cost", "Total cost", "", 0).money(), cost));
    report.figure(
        Figure.headline(Field.of("saving", "Saving on making to demand", "", 0).money(), saving));
    report.figure(
        Figure.headline(
            Field.of("yield_percent", "Yield", "%", 1),
            100 * total(Entry::output) / total(Entry::rawInput)));
    Arrays.stream(Cost.values())
        .forEach(term -> report.figure(Figure.of(term.field(), term.of(ledger))));
    report.figure(
        Figure.of(Field.of("chase_cost", "Cost of making to demand", "", 0).money(), chaseCost));
    report.figure(
        Figure.of(Field.of("saving_percent", "Saving", "%", 2), 100 * saving / chaseCost));
    report.figure(
        Figure.of(Field.of("setups", "Lots", "", 0), total(entry -> entry.isMade() ? 1 : 0)));
    report.figure(Figure.of(Field.of("lost", "Units of demand lost", "", 0), total(Entry::lost)));
    chase.loads().stream()
        .filter(load -> load.idle() < 0)
        .min(Comparator.comparingDouble(Load::idle))
        .ifPresent(
            worst ->
                report.message(
                    "Making each period's demand in that period does not fit: "
                        + stage(worst.stage())
                        + " would lack "
                        + Numbers.brief(-worst.idle())
                        + " h in "
                        + period(worst.period())
                        + ". The saving is against that practice with unlimited hours."));
  }

  private List<Block> charts() {
    List<Product> products = ledger.problem().products();
    int periods = ledger.problem().periods().size();
    if (products.size() > MOST_CHARTED) {
      return List.of(chart("All products together.", ledger.entries()));
    }
    return IntStream.range(0, products.size())
        .mapToObj(
            index ->
                chart(
                    products.get(index).name(),
                    ledger.entries().subList(index * periods, (index + 1) * periods)))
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
    return planColumns()
        .numbers(units("raw_input", "Raw input"), Entry::rawInput)
        .numbers(units("output", "Output"), Entry::output)
        .numbers(units("demand", "Demand"), Entry::demand)
        .numbers(units("stock", "Stock"), Entry::stock)
        .numbers(
            units("lost", "Lost"),
            entry -> entry.product().prices().shortage().isPresent() ? entry.lost() : Double.NaN)
        .build();
  }

  private Table loadTable() {
    return Table.of("load", ledger.loads())
        .text("stage", "Stage", load -> stage(load.stage()))
        .text("period", "Period", load -> period(load.period()))
        .numbers(Field.of("run_hours", "Run", "h", 1), Load::run)
        .numbers(Field.of("setup_hours", "Setup", "h", 1), Load::setup)
        .numbers(Field.of("idle_hours", "Idle", "h", 1), Load::idle)
        .numbers(Field.of("hour_value", "Value of one more hour", "", 2).money(), this::hourValue)
        .build();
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
    return hourValues.isEmpty() ? Double.NaN : hourValues.get(load.stage()).get(load.period());
  }

  private double total(ToDoubleFunction<Entry> quantity) {
    return ledger.entries().stream().mapToDouble(quantity).sum();
  }

  private String stage(int index) {
    return ledger.problem().stages().get(index).name();
  }

  private String period(int index) {
    return ledger.problem().periods().get(index);
  }
}
