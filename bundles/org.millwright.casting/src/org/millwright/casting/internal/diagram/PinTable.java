package org.millwright.casting.internal.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.millwright.casting.Step;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.Pin;
import org.millwright.casting.model.ShopMachine;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;

/** A study's pins by the names of their heats, which is all that a result knows. */
final class PinTable {
  private final CastingStudy study;
  private final TableSchema table;
  private final Map<String, HeatOrder> heats = new HashMap<>();
  private final Map<HeatOrder, Pin> pins = new HashMap<>();

  PinTable(CastingStudy study) {
    this.study = study;
    table = StudySchema.of(study.eClass()).table("pins").orElseThrow();
    study.getHeats().forEach(heat -> heats.put(heat.getName(), heat));
    study.getPins().stream()
        .filter(pin -> pin.getHeat() != null)
        .forEach(pin -> pins.put(pin.getHeat(), pin));
  }

  /** A heat of a result may since have been renamed or deleted. */
  boolean knows(String heat) {
    return heats.containsKey(heat);
  }

  Optional<ShopMachine> machine(String name) {
    return study.getMachines().stream()
        .filter(machine -> name.equals(machine.getName()))
        .findFirst();
  }

  Column column(String name) {
    return table.column(study, name).orElseThrow();
  }

  /** Tells whether anything is pinned of a step. */
  boolean holds(String heat, Step step) {
    Pin pin = pins.get(heats.get(heat));
    return pin != null
        && Stream.of(step.machineColumn(), step.startColumn(), step.endColumn())
            .flatMap(name -> table.column(study, name).stream())
            .anyMatch(column -> !column.get(pin).isEmpty());
  }

  /** Returns the fewest minutes that a step of a heat can take. */
  int shortest(String heat, Step step) {
    return switch (step) {
      case EAF -> study.getEafMinutes();
      case LF -> study.isSetLfMinMinutes() ? study.getLfMinMinutes() : study.getLfMinutes();
      case CCM -> heats.get(heat).getCastMinutes();
    };
  }

  void setMachine(String heat, Step step, String machine) {
    machine(machine).ifPresent(known -> set(heat, step.machineColumn(), Value.of(machine)));
  }

  void set(String heat, String column, Value value) {
    Pin pin =
        pins.computeIfAbsent(
            heats.get(heat),
            order -> {
              Pin row = (Pin) table.addRow(study);
              row.setHeat(order);
              return row;
            });
    column(column).set(pin, value);
  }

  void clear(String heat) {
    study.getPins().remove(pins.remove(heats.get(heat)));
  }
}
