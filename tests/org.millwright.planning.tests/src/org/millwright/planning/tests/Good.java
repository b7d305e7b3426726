package org.millwright.planning.tests;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.millwright.model.value.Numbers;

/** A shortage cost below 0 is none, and a missing step is a stage that is skipped. */
record Good(
    double price,
    double holding,
    double setup,
    int opening,
    int safety,
    double shortage,
    int[] demand,
    Step[][] steps) {
  record Step(
      double hours,
      int setup,
      double energy,
      int scrap,
      int rework,
      int reworkScrap,
      double reworkEnergy,
      double reworkHours) {
    String cells() {
      return DoubleStream.of(
              hours, setup, energy, scrap, rework, reworkScrap, reworkEnergy, reworkHours)
          .mapToObj(Numbers::exact)
          .collect(Collectors.joining(","));
    }
  }
}
