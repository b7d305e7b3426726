package org.millwright.planning.solver.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.millwright.linear.Programme;
import org.millwright.linear.Sum;
import org.millwright.planning.solver.factory.Works;

/** The rules on carried setups, in the tight form of Suerie and Stadtler (2003). */
record CarryOverRows(Works works, Lots lots, Programme programme) {
  void add(Set<Integer> parts) {
    int periods = works.periods();
    Map<Integer, List<Sum>> through = new HashMap<>();
    IntStream stages =
        parts.stream()
            .flatMap(
                part ->
                    IntStream.range(0, periods)
                        .boxed()
                        .flatMap(period -> works.part(part).start(period).stages().stream()))
            .mapToInt(Integer::intValue)
            .distinct();
    for (int stage : stages.toArray()) {
      for (int period = 0; period < periods; period++) {
        Sum carried = new Sum();
        Sum held = new Sum();
        List<Sum> others = new ArrayList<>();
        for (int part : works.users(stage * periods)) {
          if (works.part(part).start(period).stages().contains(stage)) {
            Sum own = through.computeIfAbsent(part, this::carriedThrough).get(period);
            carried.plus(1, lots.of(part, period).carried());
            held.plus(1, own);
            others.add(lots.of(part, period).ready().plus(-1, own));
          }
        }
        programme.atMost(carried, 1);
        // While one part holds the stage for a whole period, no other is set up.
        others.forEach(other -> programme.atMost(other.plus(1, held), 1));
      }
    }
  }

  /** Returns, by period, what is 1 if the part is carried both into and out of it. */
  private List<Sum> carriedThrough(int part) {
    List<Sum> through = new ArrayList<>();
    for (int period = 0; period < works.periods(); period++) {
      Lot lot = lots.of(part, period);
      Sum onwards = period + 1 < works.periods() ? lots.of(part, period + 1).carried() : Sum.of(0);
      Sum both = Sum.of(lot.carried().constant() * onwards.constant());
      if (!lot.carried().isZero()
          && !onwards.isZero()
          && !(lot.carried().isConstant() && onwards.isConstant())) {
        both = Sum.ofVariable(programme.variable(0, 0, 1));
        programme.atMost(new Sum().plus(1, both).plus(-1, lot.carried()), 0);
        programme.atMost(new Sum().plus(1, both).plus(-1, onwards), 0);
      }
      programme.atMost(new Sum().plus(1, onwards).plus(-1, lot.fresh()).plus(-1, both), 0);
      through.add(both);
    }
    return through;
  }
}
