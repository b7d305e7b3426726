package org.millwright.casting;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chains of machines that can take one heat through an empty shop within its limits and on its
 * pinned machines. There may be very many, so they are kept as layers, with the shortest way from
 * the tap to each machine and from there to casting.
 */
public final class Chains {
  private static final int UNREACHED = Integer.MAX_VALUE / 4;

  private final Plant plant;
  private final Heat heat;

  /** By step and machine, the fewest minutes from the tap to the step's start. */
  private final int[][] arrivals;

  /**
   * By step and machine, the fewest minutes from the step's start to casting; for the first, from
   * its end.
   */
  private final int[][] remainders;

  private final List<List<Integer>> open;

  /** Finds the chains to any caster that the heat may take. */
  public Chains(Plant plant, Heat heat) {
    this(plant, heat, caster -> true);
  }

  /** Finds the chains to some of those casters. */
  public Chains(Plant plant, Heat heat, IntPredicate casters) {
    this.plant = plant;
    this.heat = heat;
    int last = heat.castStep();
    arrivals = new int[last + 1][plant.machines().size()];
    remainders = new int[last + 1][plant.machines().size()];
    List<List<Integer>> able =
        IntStream.rangeClosed(0, last)
            .mapToObj(
                step ->
                    able(step)
                        .filter(machine -> step < last || casters.test(machine))
                        .boxed()
                        .toList())
            .toList();
    for (int step = 1; step <= last; step++) {
      for (int to : able.get(step)) {
        arrivals[step][to] = UNREACHED;
        for (int from : able.get(step - 1)) {
          arrivals[step][to] =
              Math.min(arrivals[step][to], arrivals[step - 1][from] + hop(step, from, to));
        }
      }
    }
    for (int step = last; step > 0; step--) {
      for (int from : able.get(step - 1)) {
        remainders[step - 1][from] = UNREACHED;
        for (int to : able.get(step)) {
          remainders[step - 1][from] =
              Math.min(remainders[step - 1][from], hop(step, from, to) + remainders[step][to]);
        }
      }
    }
    open =
        IntStream.rangeClosed(0, last)
            .mapToObj(
                step ->
                    able.get(step).stream()
                        .filter(
                            machine ->
                                arrivals[step][machine] + remainders[step][machine]
                                    <= heat.longestInLadle())
                        .toList())
            .toList();
  }

  /** Tells whether there is no chain. */
  public boolean isEmpty() {
    return open.get(0).isEmpty();
  }

  /** Returns the machines that some chain has at a step. */
  public List<Integer> machines(int step) {
    return open.get(step);
  }

  /**
   * Tells whether some chain comes to a step in one machine from another; both must be of {@link
   * #machines}.
   */
  public boolean links(int step, int from, int to) {
    return arrivals[step - 1][from] + hop(step, from, to) + remainders[step][to]
        <= heat.longestInLadle();
  }

  /**
   * Returns the fewest minutes from the tap to the start of a later step in one of its machines.
   */
  public int arrival(int step, int machine) {
    return arrivals[step][machine];
  }

  /** Returns the fewest minutes from the tap to casting. */
  public int lead() {
    return open.get(0).stream().mapToInt(machine -> remainders[0][machine]).min().orElseThrow();
  }

  /** Returns the minutes of each transfer by which a chain comes to a step. */
  public IntStream transfers(int step) {
    return open.get(step - 1).stream()
        .flatMapToInt(
            from ->
                open.get(step).stream()
                    .filter(to -> links(step, from, to))
                    .mapToInt(to -> plant.transfer(from, to).orElseThrow()));
  }

  /**
   * Returns the fewest minutes from one of the heat's times to the next, by any chain. Its times
   * are counted from 0: the start of the first step, its end, the start of the second, and so on.
   */
  public int shortestAfter(int time) {
    return (time % 2 != 0
            ? transfers(time / 2 + 1)
            : stays(time / 2).mapToInt(Operation.Times::shortest))
        .min()
        .orElseThrow();
  }

  /** Returns the most minutes from one of the heat's times to the next. */
  public int longestAfter(int time) {
    return time % 2 != 0
        ? heat.route().get(time / 2 + 1).longestBefore()
        : stays(time / 2).mapToInt(Operation.Times::longest).max().orElseThrow();
  }

  private Stream<Operation.Times> stays(int step) {
    return open.get(step).stream().flatMap(machine -> heat.route().get(step).in(machine).stream());
  }

  private IntStream able(int step) {
    Operation operation = heat.route().get(step);
    return plant
        .machinesAt(operation.stage())
        .filter(machine -> heat.pins().get(step).machine().orElse(machine) == machine)
        .filter(
            machine ->
                step < heat.castStep()
                    || heat.caster() == Heat.ANY_CASTER
                    || heat.caster() == machine)
        .filter(
            machine ->
                operation
                    .in(machine)
                    .filter(times -> times.shortest() <= times.longest())
                    .isPresent());
  }

  /**
   * Returns the fewest minutes in the ladle from the start of the step before to that of a step.
   */
  private int hop(int step, int from, int to) {
    int transfer = plant.transfer(from, to).orElse(UNREACHED);
    if (transfer > heat.route().get(step).longestBefore()) {
      return UNREACHED;
    }
    return transfer
        + (step == 1 ? 0 : heat.route().get(step - 1).in(from).orElseThrow().shortest());
  }
}
