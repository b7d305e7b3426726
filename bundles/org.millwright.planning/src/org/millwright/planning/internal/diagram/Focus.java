package org.millwright.planning.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;
import org.millwright.planning.internal.Sequence;
import org.millwright.planning.model.LineStage;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.planning.model.ProductType;
import org.millwright.planning.model.Treatment;

/**
 * The product and the periods that the diagram shows.
 *
 * @param product the product, unless the study has none yet
 * @param period the period, or empty for all of them
 */
record Focus(
    PlanningStudy study, Sequence periods, Optional<ProductType> product, Optional<String> period) {
  private static final String ALL_PERIODS = "All periods";

  /** Offers the choices, and takes what the user has chosen. */
  static Focus of(PlanningStudy study, DiagramBuilder diagram) {
    List<ProductType> named =
        study.getProducts().stream().filter(each -> each.getName() != null).toList();
    List<String> names = named.stream().map(ProductType::getName).toList();
    Optional<ProductType> product =
        named.isEmpty()
            ? Optional.empty()
            : Optional.of(named.get(names.indexOf(diagram.choice("Product", names))));
    Sequence periods = Sequence.periods(study);
    String period =
        diagram.choice(
            "Period", Stream.concat(Stream.of(ALL_PERIODS), periods.names().stream()).toList());
    return new Focus(
        study, periods, product, Optional.of(period).filter(name -> !name.equals(ALL_PERIODS)));
  }

  /** Tells whether a row of this period is shown. */
  boolean covers(String name) {
    return period.isEmpty() || periods.find(name).equals(periods.find(period.get()));
  }

  /** Returns the product's operations at a stage, whatever their periods. */
  List<Treatment> allOperations(LineStage stage) {
    return study.getOperations().stream()
        .filter(
            row ->
                row.getStage() == stage
                    && product.equals(Optional.ofNullable(row.getProduct()))
                    && product.isPresent())
        .toList();
  }

  /** Returns the product's operations at a stage that hold in the periods shown. */
  List<Treatment> operations(LineStage stage) {
    List<Treatment> all = allOperations(stage);
    List<Treatment> own = all.stream().filter(row -> covers(row.getPeriod())).toList();
    return own.isEmpty() ? all.stream().filter(Sequence::isGeneral).toList() : own;
  }

  /** Sets a cell for the periods shown. One period that follows the general row gets its own. */
  void set(LineStage stage, Column column, Value value) {
    for (Treatment row : operations(stage)) {
      Treatment changed = row;
      if (period.isPresent() && Sequence.isGeneral(row)) {
        changed = EcoreUtil.copy(row);
        changed.setPeriod(period.get());
        study.getOperations().add(study.getOperations().indexOf(row) + 1, changed);
      }
      column.set(changed, value);
    }
  }
}
