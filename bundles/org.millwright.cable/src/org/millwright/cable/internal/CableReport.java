package org.millwright.cable.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.millwright.cable.CableProblem;
import org.millwright.cable.Nanometres;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.report.Block;
import org.millwright.report.Field;
import org.millwright.report.Figure;
import org.millwright.report.ReportBuilder;
import org.millwright.report.Table;
import org.millwright.report.chart.StripChart;

/** The figures, tables and drawing of a cutting plan. */
record CableReport(CableProblem problem, List<Cut> cuts) {
  static final Field SCRAP = Field.of("scrap_m", "Scrap a year", "m", 1);
  private static final Field CASING = Field.of("casing_m", "Casing", "m", 3);
  private static final Field TODAYS_SCRAP = Field.of("current_scrap_m", "Today's scrap", "m", 1);

  private static final Field SAVED = Field.of("saving_cost", "Money saved a year", "", 2).money();

  /** A drawing with more strips than this would not fit on a printed page. */
  private static final int STRIPS_IN_A_DRAWING = 18;

  void addTo(ReportBuilder report) {
    SortedMap<Long, List<Cut>> byCasing =
        cuts.stream()
            .collect(Collectors.groupingBy(Cut::casing, TreeMap::new, Collectors.toList()));
    addBriefly(report);
    report.section(
        "Casings to wind",
        Table.of("casings", List.copyOf(byCasing.values()))
            .numbers(exactly(CASING), group -> Nanometres.toMetres(group.get(0).casing()))
            .numbers(
                Field.of("count", "Casings a year", "", 0),
                group -> group.stream().mapToDouble(Cut::casings).sum())
            .text(
                "cables",
                "Cables",
                group ->
                    group.stream()
                        .map(cut -> cut.order().cable())
                        .collect(Collectors.joining("; ")))
            .build());
    List<Block> drawings = new ArrayList<>();
    drawings.add(
        new Block.Paragraph(
            "Each casing to scale, with its pieces in blue, and its trim and leftover in orange."));
    byCasing.values().forEach(group -> draw(group, byCasing.lastKey(), drawings));
    report.section("How each casing is cut", drawings.toArray(Block[]::new));
  }

  void addBriefly(ReportBuilder report) {
    lead(report);
    summarise(report, cuts.stream().map(Cut::casing).distinct().count());
    report.section("Cuts", cutsTable());
  }

  /**
   * With no casings of today, the baseline is the simplest practice: one casing, as long as can be.
   */
  private void lead(ReportBuilder report) {
    Field casing = exactly(CASING);
    report.decision(
        "Wind "
            + Names.list(
                cuts.stream()
                    .map(Cut::casing)
                    .distinct()
                    .sorted()
                    .map(length -> casing.format(Value.of(Nanometres.toMetres(length))))
                    .toList())
            + " m.");
    double scrap = Cut.totalScrap(cuts);
    double today = cuts.stream().mapToDouble(this::todaysScrap).sum();
    long longest = problem.winder().longest().orElse(problem.winder().max());
    double baseline =
        Double.isNaN(today)
            ? cuts.stream().mapToDouble(cut -> Cut.of(problem, cut.order(), longest).scrap()).sum()
            : today;
    double saving = baseline - scrap;
    if (Double.isFinite(saving)) {
      report.gain(
          "That leaves "
              + report.words(SCRAP, saving, baseline)
              + (saving < 0 ? " more" : " less")
              + " scrap a year than "
              + (Double.isNaN(today)
                  ? "cutting every cable from the longest casing, " + Nanometres.text(longest)
                  : "today's casings")
              + problem.pricePerMetre().stream()
                  .mapToObj(
                      price ->
                          ", which is worth "
                              + report.words(SAVED, saving * price, Double.NaN)
                              + " a year")
                  .findAny()
                  .orElse("")
              + ".");
    }
  }

  private void summarise(ReportBuilder report, long lengthsUsed) {
    double scrap = Cut.totalScrap(cuts);
    double sold = Cut.totalSold(cuts);
    double today = cuts.stream().mapToDouble(this::todaysScrap).sum();
    double price = problem.pricePerMetre().orElse(Double.NaN);
    report.figure(Figure.headline(SCRAP, scrap));
    report.figure(
        Figure.headline(
            Field.of("scrap_percent", "Share of casing wound", "%", 3),
            100 * scrap / (sold + scrap)));
    report.figure(Figure.headline(Field.of("saving_m", "Saving on today", "m", 1), today - scrap));
    report.figure(Figure.headline(Field.of("lengths_used", "Casing lengths", "", 0), lengthsUsed));
    report.figure(Figure.of(Field.of("sold_m", "Cable sold a year", "m", 0), sold));
    report.figure(Figure.of(Field.of("wound_m", "Casing wound a year", "m", 0), sold + scrap));
    report.figure(
        Figure.of(Field.of("scrap_cost", "Cost of scrap a year", "", 2).money(), scrap * price));
    report.figure(Figure.of(TODAYS_SCRAP, today));
    report.figure(
        Figure.of(
            Field.of("current_scrap_percent", "Today's share of casing wound", "%", 3),
            100 * today / (sold + today)));
    report.figure(
        Figure.of(
            Field.of("current_scrap_cost", "Today's cost of scrap", "", 2).money(), today * price));
    report.figure(Figure.of(SAVED, (today - scrap) * price));
  }

  private Table cutsTable() {
    return Table.of("cuts", cuts)
        .text("cable", "Cable", cut -> cut.order().cable())
        .numbers(exactly(CASING), cut -> Nanometres.toMetres(cut.casing()))
        .numbers(Field.of("pieces", "Pieces", "", 0), Cut::pieces)
        .numbers(
            exactly(Field.of("leftover_m", "Leftover", "m", 3)),
            cut -> Nanometres.toMetres(cut.leftover()))
        .numbers(Field.of("casings", "Casings a year", "", 0), Cut::casings)
        .numbers(SCRAP, Cut::scrap)
        .numbers(TODAYS_SCRAP, this::todaysScrap)
        .build();
  }

  /** A casing that is wound to a rounded-down length loses a piece, so all its digits are shown. */
  private Field exactly(Field field) {
    int decimals =
        cuts.stream()
            .mapToInt(cut -> BigDecimal.valueOf(cut.casing(), 9).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return Field.of(
        field.name(), field.label(), field.unit(), Math.max(decimals, field.decimals().orElse(0)));
  }

  private double todaysScrap(Cut cut) {
    return cut.order().currentCasing().stream()
        .mapToDouble(casing -> Cut.of(problem, cut.order(), casing).scrap())
        .findAny()
        .orElse(Double.NaN);
  }

  private void draw(List<Cut> group, long longest, List<Block> drawings) {
    for (int first = 0; first < group.size(); first += STRIPS_IN_A_DRAWING) {
      List<StripChart.Strip> strips =
          group.stream().skip(first).limit(STRIPS_IN_A_DRAWING).map(this::strip).toList();
      String caption =
          "Casing of " + Nanometres.text(group.get(0).casing()) + (first > 0 ? ", continued" : "");
      drawings.add(new Block.Illustration(caption, new StripChart(longest, strips)));
    }
  }

  private StripChart.Strip strip(Cut cut) {
    long trim = Math.min(problem.trim(), cut.leftover());
    return new StripChart.Strip(
        cut.order().cable(),
        cut.pieces()
            + " × "
            + Nanometres.text(cut.order().length())
            + ", leaving "
            + Numbers.brief(cut.leftover() / 1e6)
            + " mm",
        List.of(
            new StripChart.Parts(trim, 1, true),
            new StripChart.Parts(cut.order().length() + problem.kerf(), cut.pieces(), false),
            new StripChart.Parts(cut.leftover() - trim, 1, true)));
  }
}
