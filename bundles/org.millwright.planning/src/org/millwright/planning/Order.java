package org.millwright.planning;

/**
 * One row of demand. Its product and its period are names in the snapshot.
 *
 * @param number the number of the order, which may be empty
 * @param due the date or the period, as the user wrote it
 */
public record Order(
    String number, String customer, String product, String period, String due, double quantity) {}
