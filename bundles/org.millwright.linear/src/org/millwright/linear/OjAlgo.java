package org.millwright.linear;

import java.util.List;
import java.util.Optional;
import org.millwright.optimise.solver.Budget;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/**
 * ojAlgo as an engine. Version 57 calls answers optimal that are not, and feasible programmes
 * infeasible, so it gives no bounds.
 */
final class OjAlgo implements Engine {
  /** It cannot be interrupted, so it is never given longer. */
  private static final long MOST_MILLISECONDS = 500;

  /** With more, one relaxation outlasts that time. */
  private static final int MOST_ROWS = 700;

  @Override
  public Outcome solve(Programme programme, Effort effort, Budget budget) {
    if (programme.rows().size() > MOST_ROWS) {
      return new Outcome(Optional.empty(), Double.NEGATIVE_INFINITY, false);
    }
    ExpressionsBasedModel model =
        model(programme.variables(), programme.prices(), programme.rows());
    model.options.time_abort =
        Math.min(
            MOST_MILLISECONDS, Math.min(effort.time().toMillis(), budget.timeLeft().toMillis()));
    model.options.time_suffice = model.options.time_abort;
    model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1));
    Optimisation.Result result = model.minimise();
    return new Outcome(
        Optional.of(result)
            .filter(found -> found.getState().isFeasible())
            .map(Optimisation.Result::toRawCopy1D),
        Double.NEGATIVE_INFINITY,
        result.getState().isOptimal());
  }

  @Override
  public Relaxation relax(Programme programme, Budget budget) {
    return new OjAlgoRelaxation(programme, budget);
  }

  @Override
  public boolean isStrong() {
    return false;
  }

  static ExpressionsBasedModel model(
      List<Programme.Variable> variables, double[] prices, List<Programme.Row> rows) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();

    for (Programme.Variable each : variables) {
      Variable variable =
          model.addVariable().weight(prices[model.countVariables() - 1]).integer(each.isWhole());
      limit(variable, each.low(), each.high());
    }
    for (Programme.Row row : rows) {
      Expression expression = model.addExpression();
      for (int term = 0; term < row.variables().length; term++) {
        expression.set(row.variables()[term], row.weights()[term]);
      }
      limit(expression, row.low(), row.high());
    }
    return model;
  }

  private static void limit(ModelEntity<?> entity, double low, double high) {
    if (Double.isFinite(low)) {
      entity.lower(low);
    }
    if (Double.isFinite(high)) {
      entity.upper(high);
    }
  }
}
