package org.millwright.casting.solver;

import java.util.SplittableRandom;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Schedule;
import org.millwright.casting.solver.anneal.Elite;
import org.millwright.casting.solver.shop.Incumbent;
import org.millwright.casting.solver.shop.Shop;
import org.millwright.optimise.solver.Search;

/** A first plan for a solver whose own construction cannot keep the pins. */
final class PinnedFallback {
  private PinnedFallback() {}

  /** Does nothing if there is a plan already. */
  static void run(CastingProblem problem, Shop shop, Incumbent incumbent, Search<Schedule> search) {
    if (incumbent.best().isPresent()) {
      return;
    }
    Prover prover = new Prover(problem, shop, incumbent, search);
    Annealer annealer =
        new Annealer(shop, incumbent, new Elite(), new SplittableRandom(search.seed()), search);
    for (int turn = 0; incumbent.best().isEmpty() && !search.isSpent(); turn++) {
      if (turn % 2 == 0) {
        annealer.runOnce();
      } else {
        prover.takeTurn();
      }
    }
    if (incumbent.best().isPresent()) {
      search.note(
          "Placing one heat after another could not keep the pins, so a search supplied the first"
              + " schedule.");
    }
  }
}
