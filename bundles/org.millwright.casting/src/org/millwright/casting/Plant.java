package org.millwright.casting;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The machines of a melt shop, which all else refers to by their index.
 *
 * @param machines the furnaces and casters
 * @param transfers the minutes of each route
 * @param castSetup the shortest break between two casts
 * @param tundishLife the most heats in one cast
 * @param castSetups the shortest break on each caster that has its own
 * @param hasRoutes whether the study lists routes, and so has no standard one of its own
 */
public record Plant(
    List<Equipment> machines,
    Map<Link, Integer> transfers,
    int castSetup,
    int tundishLife,
    Map<Integer, Integer> castSetups,
    boolean hasRoutes) {
  /** The two ends of a route. */
  public record Link(int from, int to) {}

  /** Copies the collections. */
  public Plant {
    machines = List.copyOf(machines);
    transfers = Map.copyOf(transfers);
    castSetups = Map.copyOf(castSetups);
  }

  /** Creates a shop with the standard route, and one setup for all casters. */
  public Plant(
      List<Equipment> machines, Map<Link, Integer> transfers, int castSetup, int tundishLife) {
    this(machines, transfers, castSetup, tundishLife, Map.of(), false);
  }

  /** Returns what a machine needs between two heats, or a caster between two casts. */
  public int setup(int machine) {
    return machines.get(machine).step() == Step.CCM
        ? castSetups.getOrDefault(machine, castSetup)
        : machines.get(machine).setup();
  }

  /** Returns the machines of a stage. */
  public IntStream machinesAt(String stage) {
    return IntStream.range(0, machines.size())
        .filter(machine -> machines.get(machine).stage().equals(stage));
  }

  /** Returns the minutes from one machine to another, if there is a route. */
  public OptionalInt transfer(int from, int to) {
    Integer minutes = transfers.get(new Link(from, to));
    return minutes == null ? OptionalInt.empty() : OptionalInt.of(minutes);
  }

  /** Returns the machines that do a step. */
  public IntStream machinesOf(Step step) {
    return IntStream.range(0, machines.size())
        .filter(machine -> machines.get(machine).step() == step);
  }

  /** Returns the same plant with other maintenance for each machine, which is by start. */
  public Plant withStops(IntFunction<List<Interval>> stops) {
    List<Equipment> others =
        IntStream.range(0, machines.size())
            .mapToObj(index -> machines.get(index).withStops(stops.apply(index)))
            .toList();
    return new Plant(others, transfers, castSetup, tundishLife, castSetups, hasRoutes);
  }

  /** Returns the name of a machine. */
  public String name(int machine) {
    return machines.get(machine).name();
  }
}
