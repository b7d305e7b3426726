package org.millwright.casting.solver.construct;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.casting.Heat;
import org.millwright.casting.solver.shop.Job;
import org.millwright.casting.solver.shop.Option;
import org.millwright.casting.solver.shop.Shop;

/** One chain of machines for a heat, with the minutes of the transfer to each. */
record Route(List<Option> stays, int[] transfers) {
  /** A large shop has very many chains, and the quickest few from each furnace will do. */
  private static final int MOST_A_FURNACE = 24;

  /** Returns chains of a heat to a caster, the quickest first. */
  static List<Route> quickest(Shop shop, Job job, int caster) {
    Map<Integer, List<Route>> tails =
        Map.of(
            caster, List.of(new Route(List.of(job.option(job.castStep, caster)), new int[] {0})));
    for (int step = job.castStep - 1; step >= 0; step--) {
      Map<Integer, List<Route>> longer = new TreeMap<>();
      for (Option option : job.options[step]) {
        int next = step + 1;
        longer.put(
            option.machine(),
            tails.values().stream()
                .flatMap(List::stream)
                .filter(tail -> job.chains.links(next, option.machine(), tail.machine(0)))
                .map(tail -> tail.after(option, shop.transfers[option.machine()][tail.machine(0)]))
                .sorted(Comparator.comparingInt(tail -> tail.lead(Heat.NO_LIMIT)))
                .limit(MOST_A_FURNACE)
                .toList());
      }
      tails = longer;
    }
    return tails.values().stream()
        .flatMap(List::stream)
        .filter(route -> route.lead(Heat.NO_LIMIT) <= job.longestInLadle)
        .sorted(Comparator.comparingInt(route -> route.lead(Heat.NO_LIMIT)))
        .toList();
  }

  int machine(int step) {
    return stays.get(step).machine();
  }

  int[] machines() {
    return stays.stream().mapToInt(Option::machine).toArray();
  }

  /**
   * Returns the minutes of each step, when those in the ladle are rushed by so many in all, the
   * last first.
   */
  int[] lengths(int rush) {
    int[] lengths = new int[stays.size()];
    Arrays.setAll(lengths, step -> stays.get(step).minutes(0));
    int left = rush;
    for (int step = lengths.length - 2; step > 0; step--) {
      int rushed = stays.get(step).minutes(left);
      left -= lengths[step] - rushed;
      lengths[step] = rushed;
    }
    return lengths;
  }

  /** Returns the minutes from the tap to casting, with no waiting and so much rush. */
  int lead(int rush) {
    int[] lengths = lengths(rush);
    int lead = 0;
    for (int step = 1; step < lengths.length; step++) {
      lead += transfers[step] + (step < lengths.length - 1 ? lengths[step] : 0);
    }
    return lead;
  }

  private Route after(Option option, int transfer) {
    return new Route(
        Stream.concat(Stream.of(option), stays.stream()).toList(),
        IntStream.concat(IntStream.of(0, transfer), Arrays.stream(transfers).skip(1)).toArray());
  }
}
