package com.example.charge;

import java.util.List;

/** A snapshot of a charge study. Weights are in tonnes, and copper is in percent. */
public record Yard(double tonnes, double maxCopper, List<Scrap> scraps) {
  /** A grade of scrap. Its stock is infinite if there is enough. */
  public record Scrap(String name, double price, double copper, double stock) {}

  /** Copies the scraps. */
  public Yard {
    scraps = List.copyOf(scraps);
  }
}
