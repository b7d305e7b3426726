package org.millwright.planning;

/** A lot that is decided already. Its product and its period are names in the snapshot. */
public record FirmLot(String product, String period, double rawInput) {}
