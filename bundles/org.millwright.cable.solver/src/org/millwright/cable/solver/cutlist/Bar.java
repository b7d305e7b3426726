package org.millwright.cable.solver.cutlist;

import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * A sort of bar.
 *
 * @param stock the place of its stock, or empty for a wound casing
 * @param room what its pieces may come to, with a kerf each
 * @param price what the objective counts for one
 * @param available how many may be used
 */
record Bar(OptionalInt stock, long length, long room, BigDecimal price, long available) {
  double cost() {
    return price.doubleValue();
  }
}
