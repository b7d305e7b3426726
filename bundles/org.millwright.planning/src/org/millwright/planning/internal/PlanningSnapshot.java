package org.millwright.planning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;
import org.millwright.planning.FirmLot;
import org.millwright.planning.Operation;
import org.millwright.planning.PlanningProblem;
import org.millwright.planning.Product;
import org.millwright.planning.ProductionPlan;
import org.millwright.planning.Setup;
import org.millwright.planning.Station;
import org.millwright.planning.model.Capacity;
import org.millwright.planning.model.Demand;
import org.millwright.planning.model.LineStage;
import org.millwright.planning.model.Lot;
import org.millwright.planning.model.PlanningSolution;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.planning.model.ProductType;
import org.millwright.planning.model.Treatment;

/** Turns the models of a study and of a person's plan into immutable values. */
public final class PlanningSnapshot {
  private final Sequence periods;
  private final Calendar calendar;
  private final List<LineStage> stages;

  private PlanningSnapshot(PlanningStudy study) {
    periods = Sequence.periods(study);
    calendar = new Calendar(study);
    stages = Sequence.stages(study);
  }

  /** Takes a study that has no errors. */
  public static PlanningProblem of(PlanningStudy study) {
    PlanningSnapshot snapshot = new PlanningSnapshot(study);
    Map<LineStage, List<Capacity>> hours =
        study.getCapacity().stream().collect(Collectors.groupingBy(Capacity::getStage));
    Map<ProductType, List<Demand>> demand =
        study.getDemand().stream().collect(Collectors.groupingBy(Demand::getProduct));
    Map<ProductType, List<Treatment>> operations =
        study.getOperations().stream().collect(Collectors.groupingBy(Treatment::getProduct));
    return new PlanningProblem(
        snapshot.stages.stream()
            .map(
                stage ->
                    new Station(
                        stage.getName(),
                        snapshot.byPeriod(
                            hours.get(stage), Capacity::getPeriod, Capacity::getHours)))
            .toList(),
        snapshot.periods.names(),
        study.getProducts().stream()
            .map(
                product ->
                    snapshot.product(
                        product,
                        demand.getOrDefault(product, List.of()),
                        operations.getOrDefault(product, List.of())))
            .toList(),
        study.getFirm().stream()
            .map(
                lot ->
                    new FirmLot(
                        lot.getProduct().getName(),
                        snapshot
                            .periods
                            .names()
                            .get(snapshot.calendar.find(lot.getPeriod()).orElseThrow()),
                        lot.getRawInput()))
            .toList(),
        new FactorySnapshot(study, snapshot.calendar).take());
  }

  static ProductionPlan plan(
      PlanningProblem problem, PlanningSolution solution, Problems problems) {
    Sequence products = new Sequence(problem.products().stream().map(Product::name));
    Sequence periods = new Sequence(problem.periods().stream());
    double[][] rawInput = new double[products.size()][periods.size()];
    Setup[][] setups = new Setup[products.size()][periods.size()];
    Arrays.stream(setups).forEach(row -> Arrays.fill(row, Setup.NONE));
    for (Lot lot : solution.getLots()) {
      OptionalInt product = find(lot, "product", lot.getProduct(), products, problems);
      OptionalInt period = find(lot, "period", lot.getPeriod(), periods, problems);
      if (product.isPresent() && period.isPresent()) {
        rawInput[product.getAsInt()][period.getAsInt()] = lot.getRawInput();
        setups[product.getAsInt()][period.getAsInt()] =
            switch (lot.getSetup()) {
              case CARRIED -> Setup.CARRIED;
              case NEW -> problem.factory().carriesSetups() ? Setup.NEW : Setup.NONE;
              case NONE -> Setup.NONE;
            };
      }
    }
    ProductionPlan plan = ProductionPlan.of(rawInput);
    return Arrays.stream(setups).flatMap(Arrays::stream).allMatch(Setup.NONE::equals)
        ? plan
        : plan.withSetups(setups);
  }

  private static OptionalInt find(
      Lot lot, String column, String name, Sequence known, Problems problems) {
    OptionalInt place = known.find(name);
    if (place.isEmpty() && name != null) {
      problems.error(
          lot,
          column,
          "The study has no " + column + " '" + name + "'.",
          Names.suggestion(name, known.names()));
    }
    return place;
  }

  private Product product(ProductType product, List<Demand> demand, List<Treatment> operations) {
    return new Product(
        product.getName(),
        new Product.Prices(
            product.getRawPrice(),
            product.getHoldingCost(),
            product.getSetupCost(),
            product.isSetShortageCost()
                ? OptionalDouble.of(product.getShortageCost())
                : OptionalDouble.empty()),
        product.getOpeningStock(),
        product.getSafetyStock(),
        byPeriod(demand, Demand::getPeriod, Demand::getQuantity),
        routes(operations));
  }

  private List<List<Operation>> routes(List<Treatment> rows) {
    Operation[][] byPeriod = new Operation[periods.size()][stages.size()];
    // A period's own row comes later, and so replaces the general one.
    for (Treatment row :
        rows.stream().sorted(Comparator.comparing(each -> !Sequence.isGeneral(each))).toList()) {
      Operation operation = operation(row);
      (Sequence.isGeneral(row)
              ? IntStream.range(0, periods.size())
              : periods.find(row.getPeriod()).stream())
          .forEach(period -> byPeriod[period][operation.stage()] = operation);
    }
    return Arrays.stream(byPeriod)
        .map(route -> Arrays.stream(route).filter(Objects::nonNull).toList())
        .toList();
  }

  private Operation operation(Treatment row) {
    return new Operation(
        stages.indexOf(row.getStage()),
        row.getSetupHours(),
        new Operation.Pass(row.getHoursPerUnit(), row.getEnergyCost(), row.getScrapPercent() / 100),
        row.getReworkPercent() / 100,
        new Operation.Pass(
            row.getReworkHoursPerUnit(),
            row.getReworkEnergyCost(),
            row.getReworkScrapPercent() / 100));
  }

  private <R> List<Double> byPeriod(
      List<R> rows, Function<R, String> period, ToDoubleFunction<R> number) {
    double[] numbers = new double[periods.size()];
    rows.forEach(
        row ->
            numbers[calendar.find(period.apply(row)).orElseThrow()] += number.applyAsDouble(row));
    return Arrays.stream(numbers).boxed().toList();
  }
}
