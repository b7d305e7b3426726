package org.millwright.linear;

import java.util.Optional;

/**
 * The end of a search.
 *
 * @param values the best values found
 * @param bound a proved bound on the cost; it is positive infinity if no values obey the rows
 * @param isComplete whether the search ended by itself
 */
public record Outcome(Optional<double[]> values, double bound, boolean isComplete) {}
