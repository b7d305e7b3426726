package com.example.charge;

import java.util.List;

/** The decisions of a charge study: the tonnes of each scrap, in the yard's order. */
public record Charge(List<Double> tonnes) {
  /** Copies the weights. */
  public Charge {
    tonnes = List.copyOf(tonnes);
  }
}
