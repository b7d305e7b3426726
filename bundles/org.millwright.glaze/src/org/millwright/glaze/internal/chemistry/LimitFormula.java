package org.millwright.glaze.internal.chemistry;

import java.util.List;
import java.util.stream.Stream;
import org.millwright.glaze.Limit;
import org.millwright.glaze.model.LimitSet;

/** One oxide's range in Hesselberth and Roy's limit formulas (Ceramics Monthly, September 2000). */
public record LimitFormula(String oxide, double min, double max) {
  private static final List<LimitFormula> CONE_6 =
      List.of(
          new LimitFormula(Ratios.KNAO, 0.1, 0.3),
          new LimitFormula("CaO", 0.2, 0.6),
          new LimitFormula("MgO", 0, 0.3),
          new LimitFormula("ZnO", 0, 0.2),
          new LimitFormula("SrO", 0, 0.2),
          new LimitFormula("Al2O3", 0.25, 0.4),
          new LimitFormula("B2O3", 0.15, 0.35),
          new LimitFormula("SiO2", 2.5, 4));
  private static final List<LimitFormula> CONE_10 =
      List.of(
          new LimitFormula(Ratios.KNAO, 0.1, 0.3),
          new LimitFormula("CaO", 0.3, 0.7),
          new LimitFormula("MgO", 0, 0.4),
          new LimitFormula("SrO", 0, 0.3),
          new LimitFormula("Al2O3", 0.3, 0.6),
          new LimitFormula("B2O3", 0, 0.3),
          new LimitFormula("SiO2", 3, 5));

  /** Returns the ranges of a set, in moles of the unity formula. */
  public static List<LimitFormula> of(LimitSet set) {
    return switch (set) {
      case NONE -> List.of();
      case CONE6 -> CONE_6;
      case CONE10 -> CONE_10;
    };
  }

  /** Returns the range as hard limits. */
  public Stream<Limit> limits(Ratios ratios) {
    return Stream.of(
            new Limit("limit_set.min", oxide, ratios.unity(oxide), false, min),
            new Limit("limit_set.max", oxide, ratios.unity(oxide), true, max))
        .filter(limit -> limit.value() > 0);
  }
}
