package org.millwright.glaze.internal.chemistry;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.millwright.glaze.Oxide;
import org.millwright.glaze.Property;
import org.millwright.glaze.model.GlazePackage.Literals;
import org.millwright.glaze.model.OxideData;
import org.millwright.glaze.model.OxideGroup;
import org.millwright.model.value.Value;

/** What is known of an oxide when a study says nothing. */
public final class BuiltInOxides {
  private static final Set<String> FLUXES =
      Set.of("Li2O", "Na2O", "K2O", "MgO", "CaO", "SrO", "BaO", "ZnO", "PbO", "MnO");
  private static final Set<String> GLASS_FORMERS = Set.of("SiO2", "B2O3", "P2O5", "GeO2");

  /**
   * Digitalfire's set, after West and Gerrow, as Glazy documents it: in 1e-6/K a weight percent.
   */
  private static final Map<String, Double> EXPANSION =
      MolarMass.parse(
          """
          Li2O 0.068 Na2O 0.387 K2O 0.331 MgO 0.026 CaO 0.148 SrO 0.130 BaO 0.129 ZnO 0.094
          PbO 0.083 MnO 0.050 Al2O3 0.063 B2O3 0.031 Fe2O3 0.125 SiO2 0.035 TiO2 0.144
          ZrO2 0.020 SnO2 0.020
          """);

  private static final Map<Property, EAttribute> FACTORS =
      Map.of(
          Property.EXPANSION, Literals.OXIDE_DATA__EXPANSION,
          Property.SURFACE_TENSION, Literals.OXIDE_DATA__SURFACE_TENSION,
          Property.MELT_FACTOR, Literals.OXIDE_DATA__MELT_FACTOR);

  private BuiltInOxides() {}

  /** Returns an oxide's data. Its molar mass is not a number unless its name is a formula. */
  public static Oxide of(String name) {
    Map<Property, Double> factors =
        EXPANSION.containsKey(name) ? Map.of(Property.EXPANSION, EXPANSION.get(name)) : Map.of();
    return new Oxide(name, MolarMass.of(name).orElse(Double.NaN), group(name), factors);
  }

  /** Returns what is built in for one column of the table {@code oxides}, rounded for reading. */
  public static Value cell(String name, String column) {
    Oxide oxide = of(name);
    return switch (column) {
      case "molar_mass" -> Value.of(Math.rint(oxide.molarMass() * 1000) / 1000);
      case "group" -> Value.of(oxide.group().getLiteral());
      case "expansion" -> Value.of(EXPANSION.getOrDefault(name, Double.NaN));
      default -> Value.EMPTY;
    };
  }

  /** Returns an oxide as a row of the table {@code oxides} changes it. */
  public static Oxide changed(Oxide builtIn, OxideData row) {
    Map<Property, Double> factors = new HashMap<>(builtIn.factors());
    FACTORS.forEach(
        (property, column) -> {
          if (row.eIsSet(column)) {
            factors.put(property, (Double) row.eGet(column));
          }
        });
    return new Oxide(
        builtIn.name(),
        row.isSetMolarMass() ? row.getMolarMass() : builtIn.molarMass(),
        row.isSetGroup() ? row.getGroup() : builtIn.group(),
        factors);
  }

  private static OxideGroup group(String name) {
    if (FLUXES.contains(name)) {
      return OxideGroup.FLUX;
    }
    if (GLASS_FORMERS.contains(name)) {
      return OxideGroup.GLASS_FORMER;
    }
    return name.equals("Al2O3") ? OxideGroup.STABILISER : OxideGroup.OTHER;
  }
}
