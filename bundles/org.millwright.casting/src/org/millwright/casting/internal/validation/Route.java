package org.millwright.casting.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Step;

/** A way for one heat to its caster, with the minutes of its two transfers. */
record Route(Heat heat, int eaf, int lf, int toLf, int toCaster) {
  /** Returns the routes that the plant has, whatever the limits and pins. */
  static List<Route> all(Plant plant, Heat heat) {
    List<Route> routes = new ArrayList<>();
    plant
        .machinesOf(Step.EAF)
        .forEach(
            eaf ->
                plant
                    .machinesOf(Step.LF)
                    .forEach(
                        lf -> {
                          OptionalInt toLf = plant.transfer(eaf, lf);
                          OptionalInt toCaster = plant.transfer(lf, heat.caster());
                          if (toLf.isPresent() && toCaster.isPresent()) {
                            routes.add(
                                new Route(heat, eaf, lf, toLf.getAsInt(), toCaster.getAsInt()));
                          }
                        }));
    return routes;
  }

  int machine(Step step) {
    return switch (step) {
      case EAF -> eaf;
      case LF -> lf;
      case CCM -> heat.caster();
    };
  }

  int shortestInLadle() {
    return toLf + heat.durations().rushedRefining() + toCaster;
  }

  boolean meetsLimits() {
    Heat.Limits limits = heat.limits();
    return toLf <= limits.beforeLf()
        && toCaster <= limits.beforeCaster()
        && shortestInLadle() <= limits.inLadle();
  }

  boolean meetsPins() {
    return heat.pin(Step.EAF).machine().orElse(eaf) == eaf
        && heat.pin(Step.LF).machine().orElse(lf) == lf;
  }

  /** Returns the fewest minutes from one moment of the heat to a later one. */
  int shortest(Moment from, Moment to) {
    Heat.Durations durations = heat.durations();
    int[] gaps = {
      durations.melting(), toLf, durations.rushedRefining(), toCaster, durations.casting()
    };
    return Arrays.stream(gaps, from.ordinal(), to.ordinal()).sum();
  }

  /** Returns the most minutes from one moment of the heat to a later one. */
  int longest(Moment from, Moment to) {
    if (from == Moment.EAF_START) {
      return Integer.MAX_VALUE;
    }
    if (to == Moment.CAST_END) {
      return longest(from, Moment.CAST_START) + heat.durations().slowedCasting();
    }
    Heat.Limits limits = heat.limits();
    int[] gaps = {0, limits.beforeLf(), limits.inLf(), limits.beforeCaster()};
    return Math.min(
        Arrays.stream(gaps, from.ordinal(), to.ordinal()).sum(),
        limits.inLadle() - shortestInLadle() + shortest(from, to));
  }
}
