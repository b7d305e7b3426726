package org.millwright.planning.solver.factory;

import org.millwright.planning.Setup;

/**
 * What a lot takes of one slot, which is a stage or a client's limit in one period.
 *
 * @param perUnit for each unit of raw input
 * @param perSetup for a new setup
 * @param perLot for a lot above 0, however it is set up
 */
public record Use(int slot, double perUnit, double perSetup, double perLot) {
  /** Returns what a lot takes in all. */
  public double of(double lot, Setup setup) {
    return perUnit * lot + (setup == Setup.NEW ? perSetup : 0) + (lot > 0 ? perLot : 0);
  }
}
