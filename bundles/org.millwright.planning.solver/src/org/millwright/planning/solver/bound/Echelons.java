package org.millwright.planning.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.millwright.planning.solver.factory.Part;
import org.millwright.planning.solver.factory.Works;

/**
 * What each part's free lots must have given by each period, for its own demand and for all that it
 * goes into, if no demand is left unserved.
 */
final class Echelons {
  private final double[][] need;
  private final boolean[][] mayLack;
  private final double[] bestYield;

  Echelons(Works works) {
    int periods = works.periods();
    need = new double[works.parts()][periods + 1];
    mayLack = new boolean[works.parts()][periods];
    bestYield =
        IntStream.range(0, works.parts())
            .mapToDouble(index -> works.part(index).bestYield())
            .toArray();
    for (int index = 0; index < works.parts(); index++) {
      addOwn(works.part(index), need[index], mayLack[index]);
      for (Part.Link link : works.part(index).parents()) {
        Part parent = works.part(link.part());
        double firm = 0;
        for (int period = 0; period < periods; period++) {
          int until = Math.min(periods - 1, period + parent.lead());
          firm += parent.start(period).isFirm() ? parent.start(period).firm() : 0;
          need[index][period + 1] +=
              link.quantity() * (firm + need[link.part()][until + 1] / bestYield[link.part()]);
          mayLack[index][period] |= mayLack[link.part()][until];
        }
      }
      makeRising(need[index], mayLack[index]);
    }
  }

  /** Returns a part's need, from 0 before the first period on. It never falls. */
  double[] need(int part) {
    return need[part];
  }

  boolean mayLack(int part, int period) {
    return mayLack[part][period];
  }

  /** Returns the units of a component that a unit of its parent's output takes at least. */
  double share(int parent, double quantity) {
    return quantity / bestYield[parent];
  }

  private static void addOwn(Part part, double[] need, boolean[] mayLack) {
    double sum = part.safety() - part.opening();
    for (int period = 0; period < mayLack.length; period++) {
      int start = period - part.lead();
      sum +=
          part.demand(period)
              - part.received(period)
              - (start >= 0 && part.start(start).isFirm()
                  ? part.start(start).firm() * part.start(start).yield()
                  : 0);
      need[period + 1] = sum;
      mayLack[period] = part.loses() || (part.waits() && period < mayLack.length - 1);
    }
  }

  private static void makeRising(double[] need, boolean[] mayLack) {
    double dust = 1e-9 * Arrays.stream(need).map(Math::abs).max().orElseThrow();
    double certain = 0;
    for (int period = 1; period < need.length; period++) {
      need[period] = Math.max(need[period] > dust ? need[period] : 0, certain);
      certain = mayLack[period - 1] ? certain : need[period];
    }
    for (int period = need.length - 2; period > 0; period--) {
      need[period] = Math.min(need[period], need[period + 1]);
    }
  }
}
