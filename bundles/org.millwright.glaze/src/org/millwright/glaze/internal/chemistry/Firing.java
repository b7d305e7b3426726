package org.millwright.glaze.internal.chemistry;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What compounds leave when they are fired. */
public final class Firing {
  /** What leaves in the firing, or is part of every oxide. */
  public static final Set<String> VOLATILE = Set.of("H", "C", "N", "O", "S", "Cl");

  private Firing() {}

  /** Returns the first of some oxides that has an element. The usual oxides are listed first. */
  public static Optional<String> usualOxide(String element, List<String> oxides) {
    return oxides.stream().filter(oxide -> MolarMass.atoms(oxide).containsKey(element)).findFirst();
  }

  /** Returns the grams of an oxide that some moles of its element make. */
  public static double grams(String element, double moles, String oxide) {
    return moles / MolarMass.atoms(oxide).get(element) * MolarMass.of(oxide).orElseThrow();
  }
}
