package org.millwright.planning.internal.cause;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What it would take to have some more units of a product in time.
 *
 * @param obstacle what binds on the latest start, as a clause; it is empty if nothing does
 * @param costs the costs of the next best way, by what they are for; it is empty if there is no way
 */
record Way(Optional<String> obstacle, Optional<Map<String, Double>> costs) {
  static final Way FREE = new Way(Optional.empty(), Optional.of(Map.of()));

  static Way blocked(String obstacle) {
    return new Way(Optional.of(obstacle), Optional.empty());
  }

  boolean isOpen() {
    return costs.isPresent();
  }

  double cost() {
    return costs.orElseThrow().values().stream().mapToDouble(Double::doubleValue).sum();
  }

  Way costing(String what, double cost) {
    return cost > 0 ? and(new Way(Optional.empty(), Optional.of(Map.of(what, cost)))) : this;
  }

  /** Joins two ways that must both be taken. */
  Way and(Way other) {
    if (!isOpen() || !other.isOpen()) {
      return isOpen() ? other : this;
    }
    Map<String, Double> both = new LinkedHashMap<>(costs.orElseThrow());
    // A component that is reached twice still needs only one lot.
    other.costs.orElseThrow().forEach((what, cost) -> both.merge(what, cost, Math::max));
    return new Way(obstacle.or(other::obstacle), Optional.of(both));
  }

  Way after(Optional<String> earlierObstacle) {
    return new Way(earlierObstacle.or(this::obstacle), costs);
  }
}
