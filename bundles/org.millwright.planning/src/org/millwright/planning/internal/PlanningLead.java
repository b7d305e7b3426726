package org.millwright.planning.internal;

import java.util.List;
import org.millwright.model.value.Names;
import org.millwright.planning.internal.cause.Shortfall;
import org.millwright.planning.internal.ledger.Entry;
import org.millwright.planning.internal.ledger.Ledger;
import org.millwright.report.Field;
import org.millwright.report.ReportBuilder;

/** The sentences at the head of a plan's report. */
record PlanningLead(Ledger ledger, ReportBuilder report) {
  private static final int MOST_NAMED = 4;
  private static final Field MONEY = Field.of("cost", "Cost", "", 0).money();
  private static final Field UNITS = Field.of("units", "Units", "", 0);

  /** Takes the saving on the simple practice, and the words for that. */
  void add(double cost, double saving, String practice) {
    List<Entry> lots = ledger.entries().stream().filter(Entry::isMade).toList();
    List<String> periods = ledger.problem().periods();
    double lost = ledger.entries().stream().mapToDouble(Entry::lost).sum();
    double late =
        DeliveryReport.shortfalls(ledger).stream()
            .filter(each -> each.delivered().isPresent())
            .mapToDouble(Shortfall::quantity)
            .sum();
    report.decision(
        (lots.isEmpty()
                ? "Make nothing"
                : "Make " + lots.size() + (lots.size() == 1 ? " lot" : " lots"))
            + (periods.size() == 1 ? " in " : " from " + periods.get(0) + " to ")
            + periods.get(periods.size() - 1)
            + " at a total cost of "
            + report.words(MONEY, cost)
            + firstLots(lots)
            + (late >= 0.5
                ? (lost >= 0.5 ? ", deliver " : ", and deliver ")
                    + report.words(UNITS, late)
                    + " units late"
                : "")
            + (lost >= 0.5 ? ", and let " + report.words(UNITS, lost) + " units of demand go" : "")
            + ".");
    report.gain(
        "That costs "
            + (saving == 0
                ? "the same as"
                : report.words(MONEY, saving, cost + saving)
                    + (saving < 0 ? " more than" : " less than"))
            + " "
            + practice
            + ".");
  }

  private String firstLots(List<Entry> lots) {
    int period = lots.stream().mapToInt(Entry::period).min().orElse(0);
    List<Entry> first = lots.stream().filter(lot -> lot.period() == period).toList();
    return first.isEmpty() || first.size() > MOST_NAMED
        ? ""
        : ", starting in "
            + ledger.problem().periods().get(period)
            + " with "
            + Names.list(
                first.stream()
                    .map(
                        lot ->
                            report.words(UNITS, lot.rawInput())
                                + " units of "
                                + lot.product().name())
                    .toList());
  }
}
