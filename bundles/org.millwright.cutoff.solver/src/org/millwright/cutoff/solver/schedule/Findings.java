package org.millwright.cutoff.solver.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.millwright.cutoff.pit.MinePlan;
import org.millwright.optimise.solver.Search;

/**
 * What the threads of a search share: the best schedule, and the mix that is most worth rounding.
 */
final class Findings {
  private final Search<MinePlan> search;
  private final Optional<IntUnaryOperator> shells;
  private double value;
  private Optional<Draft> best = Optional.empty();
  private Optional<Mix> guide = Optional.empty();
  private boolean isGuideFinal;

  Findings(Search<MinePlan> search, Optional<IntUnaryOperator> shells) {
    this.search = search;
    this.shells = shells;
    search.propose(new MinePlan(List.of(), shells));
  }

  /** Returns that of the best schedule, which is 0 for mining nothing. */
  synchronized double value() {
    return value;
  }

  synchronized Optional<Draft> best() {
    return best;
  }

  synchronized Optional<Mix> guide() {
    return guide;
  }

  /**
   * Keeps a mix as a schedule if it is better, and the evaluator finds that it keeps every rule.
   */
  synchronized boolean offer(Mix mix) {
    double own = mix.trueValue();
    boolean isKept = own > value && search.attempt(new MinePlan(mix.moves(), shells));
    value = isKept ? own : value;
    return isKept;
  }

  /** Offers the mix that completes a draft. */
  synchronized void offer(Draft draft, Mix mix) {
    if (offer(mix)) {
      best = Optional.of(new Draft(draft.years(), draft.life(), mix.prices()));
    }
  }

  /**
   * A mix is final if it is solved, with a whole number of years. The best of those outlasts all
   * others.
   */
  synchronized void guideBy(Mix mix, boolean isFinal) {
    if (!isGuideFinal || (isFinal && mix.value() > guide.orElseThrow().value())) {
      guide = Optional.of(mix);
      isGuideFinal = isFinal;
    }
  }
}
