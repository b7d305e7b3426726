package org.millwright.glaze.internal.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.millwright.glaze.GlazeProblem;
import org.millwright.glaze.Ingredient;
import org.millwright.glaze.Limit;
import org.millwright.glaze.Quantity;
import org.millwright.glaze.Recipe;
import org.millwright.glaze.model.GlazeObjective;
import org.millwright.model.value.Numbers;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.kind.Evaluation.Check;
import org.millwright.optimise.kind.Evaluation.Term;
import org.millwright.optimise.kind.Objective;

/** Judges a recipe. */
public final class GlazeEvaluator {
  /** The share of a limit by which floating-point arithmetic may pass it. */
  private static final double TOLERANCE = 1e-8;

  /** Moles of this order are the rounding of a sum, whatever they are compared with. */
  private static final double MOLE_TOLERANCE = 1e-9;

  private GlazeEvaluator() {}

  /** Names an objective. */
  public static Objective objective(GlazeObjective objective) {
    return switch (objective) {
      case UNITY -> new Objective("Deviation from the target", "", Objective.Sense.MINIMISE);
      case MOLES -> new Objective("Deviation in moles", "mol", Objective.Sense.MINIMISE);
      case COST -> Objective.money("Cost of a kilogram", Objective.Sense.MINIMISE);
    };
  }

  /** Checks each rule, and computes the objective. */
  public static Evaluation evaluate(Melt melt) {
    double total = melt.recipe().total();
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            "total",
            "",
            Math.abs(total - 100) <= Recipe.TRACE,
            () -> Numbers.brief(total) + " %, exactly 100"));
    melt.problem().limits().forEach(limit -> checks.add(check(limit, melt)));
    for (int index = 0; index < melt.problem().materials().size(); index++) {
      checkRole(melt.problem().materials().get(index), melt.share(index)).ifPresent(checks::add);
    }
    return new Evaluation(terms(melt), checks);
  }

  private static List<Term> terms(Melt melt) {
    GlazeProblem problem = melt.problem();
    return switch (problem.objective()) {
      case UNITY ->
          problem.aims().stream().map(aim -> new Term(aim.name(), melt.deviation(aim))).toList();
      case MOLES ->
          problem.aims().stream()
              .map(aim -> new Term(aim.name(), melt.molarDeviation(aim)))
              .toList();
      case COST ->
          IntStream.range(0, problem.materials().size())
              .filter(material -> melt.cost(material) != 0)
              .mapToObj(
                  material ->
                      new Term(problem.materials().get(material).name(), melt.cost(material)))
              .toList();
    };
  }

  private static Check check(Limit limit, Melt melt) {
    double found = melt.value(limit.quantity());
    double excess = found - limit.value();
    double tolerance = TOLERANCE * Math.abs(limit.value());
    if (limit.quantity() instanceof Quantity.Ratio ratio) {
      // Multiplied out, a ratio is still defined when its denominator is zero.
      double under = melt.weightedMoles(ratio.denominator());
      excess = melt.weightedMoles(ratio.numerator()) - limit.value() * under;
      tolerance = tolerance * under + MOLE_TOLERANCE * Math.max(1, Math.max(under, limit.value()));
    } else if (!(limit.quantity() instanceof Quantity.Cost)) {
      tolerance = limit.quantity() instanceof Quantity.Flux ? MOLE_TOLERANCE : Recipe.TRACE;
    }
    boolean isMet = (limit.isUpper() ? excess : -excess) <= tolerance;
    return new Check(
        limit.rule(),
        limit.subject(),
        isMet,
        () ->
            (Double.isNaN(found) ? "undefined" : Numbers.brief(found))
                + (limit.isUpper() ? ", at most " : ", at least ")
                + Numbers.brief(limit.value()));
  }

  private static Optional<Check> checkRole(Ingredient material, double share) {
    if (share < 0) {
      return Optional.of(Check.negative("percent", material.name(), share));
    }
    Optional<String> rule =
        switch (material.role()) {
          case SELECTED -> Optional.empty();
          case DESELECTED -> Optional.of("selected");
          case FILLER -> Optional.of("no_oxides");
          case ADDITION -> Optional.of("addition_percent");
        };
    return rule.map(
        name ->
            new Check(
                name,
                material.name(),
                share <= material.ceiling() + Recipe.TRACE,
                () ->
                    Numbers.brief(share)
                        + " % of the batch, at most "
                        + Numbers.brief(material.ceiling())));
  }
}
