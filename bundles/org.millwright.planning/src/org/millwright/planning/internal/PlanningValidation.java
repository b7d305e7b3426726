package org.millwright.planning.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.planning.model.BillLine;
import org.millwright.planning.model.Capacity;
import org.millwright.planning.model.FixedLot;
import org.millwright.planning.model.LineStage;
import org.millwright.planning.model.PlanningPackage.Literals;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.planning.model.ProductType;
import org.millwright.planning.model.Treatment;

/** The checks of a planning study that span several cells. */
final class PlanningValidation {
  /** The default solver's memory grows with the square of this. */
  private static final int MOST_CAPACITY_ROWS = 3000;

  private static final long MOST_FLOWS = 500_000;
  private static final long MOST_FACTORY_FLOWS = 30_000_000;
  private static final long MOST_FACTORY_LOTS = 300_000;
  private static final double ROUNDING = 1e-9;

  private final PlanningStudy study;
  private final Problems problems;
  private final Sequence periods;
  private final List<LineStage> stages;

  PlanningValidation(PlanningStudy study, Problems problems) {
    this.study = study;
    this.problems = problems;
    periods = Sequence.periods(study);
    stages = Sequence.stages(study);
  }

  void run() {
    study.getOperations().forEach(this::checkShares);
    new FactoryChecks(study, problems).run();
    // With no hours at all, every other row would be blamed for that one fault.
    if (stages.isEmpty() || periods.size() == 0 || !isWithinLimits()) {
      return;
    }
    checkHours();
    checkDates();
    for (Treatment row : study.getOperations()) {
      checkPeriod(row, row.getPeriod());
      if (row.getStage() != null && !stages.contains(row.getStage())) {
        problems.error(
            row,
            Literals.TREATMENT__STAGE,
            "The stage " + row.getStage().getName() + " has no hours.",
            "Add it to the table capacity, or remove this row.");
      }
    }
    if (!problems.hasErrors()) {
      checkRoutes();
    }
  }

  private void checkDates() {
    Calendar calendar = new Calendar(study);
    BiConsumer<Element, String> check =
        (row, period) -> {
          if (period != null && !period.isBlank() && calendar.find(period).isEmpty()) {
            calendar.blame(row, period, problems);
          }
        };
    study.getDemand().forEach(row -> check.accept(row, row.getPeriod()));
    study.getReceipts().forEach(row -> check.accept(row, row.getPeriod()));
    Map<ProductType, BitSet> firm = new HashMap<>();
    for (FixedLot row : study.getFirm()) {
      check.accept(row, row.getPeriod());
      BitSet taken = firm.computeIfAbsent(row.getProduct(), any -> new BitSet());
      int period = calendar.find(row.getPeriod()).orElse(periods.size());
      if (period < periods.size() && taken.get(period) && !problems.hasError(row, "product")) {
        problems.error(
            row,
            "period",
            "The product already has a firm lot in " + periods.names().get(period) + ".",
            "Put the two lots in one row.");
      }
      taken.set(period);
    }
  }

  private boolean isWithinLimits() {
    boolean isFactory = FactorySnapshot.isBeyondLine(study);
    long mostFlows =
        isFactory ? Math.min(MOST_FACTORY_FLOWS, MOST_FACTORY_LOTS * stages.size()) : MOST_FLOWS;
    long cells = (long) stages.size() * periods.size();
    String size = stages.size() + " stages × " + periods.size() + " periods";
    if (cells > MOST_CAPACITY_ROWS && !isFactory) {
      problems.error(
          study,
          Literals.PLANNING_STUDY__CAPACITY,
          size + " is beyond the limit of " + MOST_CAPACITY_ROWS + ".",
          "Take longer periods, or leave out stages that are never full.");
      return false;
    }
    if (cells * study.getProducts().size() > mostFlows) {
      problems.error(
          study,
          Literals.PLANNING_STUDY__PRODUCTS,
          study.getProducts().size()
              + " products × "
              + size
              + " is beyond the limit of "
              + mostFlows
              + ".",
          "Group products into families, or take longer periods.");
      return false;
    }
    return true;
  }

  private void checkShares(Treatment row) {
    if (Stream.of(
            Literals.TREATMENT__SCRAP_PERCENT,
            Literals.TREATMENT__REWORK_PERCENT,
            Literals.TREATMENT__REWORK_SCRAP_PERCENT)
        .anyMatch(share -> problems.hasError(row, share))) {
      return;
    }
    double sidelined = row.getScrapPercent() + row.getReworkPercent();
    if (sidelined > 100 + ROUNDING) {
      problems.error(
          row,
          Literals.TREATMENT__REWORK_PERCENT,
          "scrap_percent and rework_percent add up to " + Numbers.brief(sidelined) + " %.",
          "Both are shares of what enters the stage, so keep their sum to 100 at most.");
    } else if (row.getScrapPercent() + row.getReworkPercent() * row.getReworkScrapPercent() / 100
        > 100 - ROUNDING) {
      problems.error(
          row,
          Literals.TREATMENT__SCRAP_PERCENT,
          "The stage loses everything that enters it, so nothing can be made.",
          "Lower scrap_percent or rework_scrap_percent.");
    }
  }

  /** A gap is refused, since it may as well mean a shutdown as a row that was forgotten. */
  private void checkHours() {
    if (study.getCapacity().stream()
        .anyMatch(row -> row.getStage() == null || periods.find(row.getPeriod()).isEmpty())) {
      return;
    }
    study.getCapacity().stream()
        .collect(Collectors.groupingBy(Capacity::getStage))
        .forEach(
            (stage, rows) -> {
              List<String> missing = missing(rows.stream().map(Capacity::getPeriod));
              if (!missing.isEmpty()) {
                problems.error(
                    rows.get(0),
                    Literals.CAPACITY__STAGE,
                    stage.getName() + " has no hours for " + Names.list(missing) + ".",
                    "Give its hours for every period; enter 0 for a shutdown.");
              }
            });
  }

  private void checkPeriod(Element row, String period) {
    if (period != null && !period.isBlank() && periods.find(period).isEmpty()) {
      problems.error(
          row,
          "period",
          "The table capacity has no period '" + period + "'.",
          Names.suggestion(period, periods.names()));
    }
  }

  private void checkRoutes() {
    Map<ProductType, Map<LineStage, List<Treatment>>> routes =
        study.getOperations().stream()
            .collect(
                Collectors.groupingBy(
                    Treatment::getProduct, Collectors.groupingBy(Treatment::getStage)));
    Set<ProductType> components =
        study.getComponents().stream().map(BillLine::getComponent).collect(Collectors.toSet());
    for (ProductType product : study.getProducts()) {
      boolean isPlainlyBought = components.contains(product) || product.isSetLeadTime();
      if (!routes.containsKey(product) && !isPlainlyBought) {
        problems.warning(
            product,
            CorePackage.Literals.NAMED_ELEMENT__NAME,
            product.getName() + " has no operations, so it takes no hours and loses nothing.",
            "Add a row to the table operations for each stage that it passes.");
      }
      routes.getOrDefault(product, Map.of()).values().forEach(this::checkCover);
    }
  }

  private void checkCover(List<Treatment> rows) {
    List<String> missing =
        rows.stream().anyMatch(Sequence::isGeneral)
            ? List.of()
            : missing(rows.stream().map(Treatment::getPeriod));
    if (!missing.isEmpty()) {
      Treatment first = rows.get(0);
      problems.warning(
          first,
          Literals.TREATMENT__PERIOD,
          first.getProduct().getName()
              + " has no operation at "
              + first.getStage().getName()
              + " in "
              + Names.list(missing)
              + ", so it skips the stage then.",
          "If it does not, add a row with no period.");
    }
  }

  private List<String> missing(Stream<String> given) {
    BitSet absent = new BitSet();
    absent.set(0, periods.size());
    given.forEach(period -> periods.find(period).ifPresent(absent::clear));
    return absent.stream().mapToObj(periods.names()::get).toList();
  }
}
