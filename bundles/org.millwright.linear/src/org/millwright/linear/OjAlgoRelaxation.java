package org.millwright.linear;

import java.util.ArrayList;
import java.util.List;
import org.millwright.optimise.solver.Budget;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** ojAlgo cannot go on from a solved model, so each solve builds a new one. */
final class OjAlgoRelaxation implements Relaxation {
  private final Programme programme;
  private final Budget budget;
  private final List<Programme.Variable> variables;
  private double[] values = new double[0];

  OjAlgoRelaxation(Programme programme, Budget budget) {
    this.programme = programme;
    this.budget = budget;
    variables = new ArrayList<>(programme.variables());
    variables.replaceAll(
        each -> new Programme.Variable(each.low(), each.high(), false, Double.NaN));
  }

  @Override
  public void limit(int variable, double low, double high) {
    variables.set(variable, new Programme.Variable(low, high, false, Double.NaN));
  }

  @Override
  public double solve(double cutoff) {
    ExpressionsBasedModel model = OjAlgo.model(variables, programme.prices(), programme.rows());
    model.options.time_abort = budget.timeLeft().toMillis();
    Optimisation.Result result = model.minimise();
    values = result.toRawCopy1D();
    return result.getState().isOptimal()
        ? result.getValue() + programme.fixedCost()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public void close() {
    variables.clear();
  }
}
