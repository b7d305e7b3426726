package org.millwright.casting.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.millwright.casting.model.CastingPackage.Literals;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.Pin;
import org.millwright.casting.model.ShopMachine;
import org.millwright.model.core.Element;

/**
 * A cell of {@code pins} or {@code step_pins}, which say the same in two ways.
 *
 * @param row its row
 * @param feature its column
 * @param step the index of the step that it fixes
 * @param part what it fixes of that step
 */
public record PinCell(Element row, EStructuralFeature feature, int step, Part part) {
  private static final List<List<EStructuralFeature>> WIDE =
      List.of(
          List.of(Literals.PIN__EAF_START, Literals.PIN__EAF_END, Literals.PIN__EAF),
          List.of(Literals.PIN__LF_START, Literals.PIN__LF_END, Literals.PIN__LF),
          List.of(Literals.PIN__CAST_START, Literals.PIN__CAST_END));
  private static final List<EStructuralFeature> LONG =
      List.of(Literals.STEP_PIN__START, Literals.STEP_PIN__END, Literals.STEP_PIN__MACHINE);

  /** What can be fixed of a step. */
  public enum Part {
    START,
    END,
    MACHINE
  }

  /** Returns the filled cells of each heat that has any. */
  public static Map<HeatOrder, List<PinCell>> byHeat(CastingStudy study) {
    Map<HeatOrder, List<PinCell>> cells = new LinkedHashMap<>();
    for (Pin row : study.getPins()) {
      for (int step = 0; step < WIDE.size(); step++) {
        collect(row.getHeat(), row, step, WIDE.get(step), cells);
      }
    }
    study.getStepPins().stream()
        .filter(row -> row.getStep() > 0)
        .forEach(row -> collect(row.getHeat(), row, row.getStep() - 1, LONG, cells));
    return cells;
  }

  /** Finds the cell that fixes a part of a step. */
  public static Optional<PinCell> find(List<PinCell> cells, int step, Part part) {
    return cells.stream().filter(cell -> cell.step == step && cell.part == part).findFirst();
  }

  /** Returns the minute in a cell of a time. */
  public int time() {
    return (int) row.eGet(feature);
  }

  /** Returns the machine in a cell of one. */
  public ShopMachine machine() {
    return (ShopMachine) row.eGet(feature);
  }

  /** Tells whether another cell holds the same. */
  public boolean agreesWith(PinCell other) {
    return row.eGet(feature).equals(other.row.eGet(other.feature));
  }

  private static void collect(
      HeatOrder heat,
      Element row,
      int step,
      List<EStructuralFeature> columns,
      Map<HeatOrder, List<PinCell>> cells) {
    for (int part = 0; heat != null && part < columns.size(); part++) {
      if (row.eIsSet(columns.get(part))) {
        cells
            .computeIfAbsent(heat, absent -> new ArrayList<>())
            .add(new PinCell(row, columns.get(part), step, Part.values()[part]));
      }
    }
  }
}
