package org.millwright.linear;

import java.time.Duration;

/**
 * How hard to search.
 *
 * @param nodes the most nodes of branch and bound
 * @param time the longest time; the budget's end stops it sooner
 * @param isForProof whether a proof is wanted, and not just a quick gain
 */
public record Effort(int nodes, Duration time, boolean isForProof) {}
