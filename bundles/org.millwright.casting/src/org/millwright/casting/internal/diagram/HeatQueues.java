package org.millwright.casting.internal.diagram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Stages;
import org.millwright.casting.model.CastingFactory;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.HeatOrder;
import org.millwright.casting.model.ShopMachine;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Question;
import org.millwright.diagram.Tool;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.report.chart.Palette;

/** The heats of a diagram, queued in their casters. */
record HeatQueues(CastingStudy study, DiagramBuilder diagram) {
  void add() {
    Map<List<String>, Integer> colours = new HashMap<>();
    Map<String, Double> starts = diagram.result("schedule", Step.CCM.startColumn());
    Map<NodeId, List<String>> lastProducts = new HashMap<>();
    for (HeatOrder heat : study.getHeats()) {
      NodeId holder =
          Stages.does(heat.getCaster(), Step.CCM) ? NodeId.of(heat.getCaster()) : strays();
      List<String> product = Arrays.asList(heat.getGrade(), heat.getSize());
      colours.putIfAbsent(product, colours.size());
      List<String> before = lastProducts.put(holder, product);
      // The colours repeat, but a change of product must always show.
      if (before != null
          && !before.equals(product)
          && (colours.get(before) - colours.get(product)) % Palette.LIGHT.series().size() == 0) {
        colours.merge(product, 1, Integer::sum);
      }
      Optional<Double> start = Optional.ofNullable(heat.getName()).map(starts::get);
      boolean isLate = start.filter(minute -> minute > study.getHorizonMinutes()).isPresent();
      diagram
          .queued(holder, heat, colours.get(product))
          .detail(
              Objects.toString(heat.getGrade(), ""),
              Objects.toString(heat.getSize(), ""),
              heat.isSetCastMinutes() ? heat.getCastMinutes() + " min" : "")
          .figure(
              start
                  .map(
                      minute ->
                          "Cast from minute "
                              + Numbers.exact(minute)
                              + (isLate ? ", after the horizon" : ""))
                  .orElse(""))
          .muted(isLate)
          .removal(Edit.of("Delete " + heat.getName(), () -> remove(heat)));
    }
    Question name =
        new Question(
            "Name of the heat; it is otherwise like the last",
            diagram.column("heats", "heat"),
            Value.EMPTY);
    diagram.tool(
        new Tool("Heat", PlantNodes.CASTERS.colour(), Edit.making("Add heat", name, this::append)));
  }

  /**
   * A heat that is dropped on another takes its place, and one that is dropped on a caster goes
   * last.
   */
  Optional<Edit> move(Node source, Node target) {
    if (!(source.id().element() instanceof HeatOrder heat) || source.equals(target)) {
      return Optional.empty();
    }
    if (target.id().element() instanceof HeatOrder other
        && Stages.does(other.getCaster(), Step.CCM)) {
      return Optional.of(
          Edit.of(
              "Move " + heat.getName(),
              () -> {
                int from = study.getHeats().indexOf(heat);
                int to = study.getHeats().indexOf(other);
                study
                    .getHeats()
                    .move(from < to && heat.getCaster() != other.getCaster() ? to - 1 : to, from);
                heat.setCaster(other.getCaster());
              }));
    }
    if (target.id().element() instanceof ShopMachine caster && Stages.does(caster, Step.CCM)) {
      return Optional.of(
          Edit.of(
              "Move " + heat.getName(),
              () -> {
                int from = study.getHeats().indexOf(heat);
                int last =
                    IntStream.range(0, study.getHeats().size())
                        .filter(row -> study.getHeats().get(row).getCaster() == caster)
                        .max()
                        .orElse(from);
                study.getHeats().move(last < from ? last + 1 : last, from);
                heat.setCaster(caster);
              }));
    }
    return Optional.empty();
  }

  private NodeId strays() {
    NodeId id = new NodeId(study, "no caster");
    diagram.node(id, PlantNodes.CASTERS, "No caster").detail("Drag these heats to one").muted(true);
    return id;
  }

  private NodeId append(Value name) {
    HeatOrder heat =
        study.getHeats().isEmpty()
            ? CastingFactory.eINSTANCE.createHeatOrder()
            : EcoreUtil.copy(study.getHeats().get(study.getHeats().size() - 1));
    heat.setName(name.text());
    heat.getExtras().clear();
    if (heat.getCaster() == null) {
      study.getMachines().stream()
          .filter(machine -> Stages.does(machine, Step.CCM))
          .findFirst()
          .ifPresent(heat::setCaster);
    }
    study.getHeats().add(heat);
    return NodeId.of(heat);
  }

  private void remove(HeatOrder heat) {
    study.getPins().removeIf(pin -> pin.getHeat() == heat);
    StudySchema.of(study.eClass())
        .tableOf(heat)
        .ifPresent(table -> table.removeRows(study, List.of(heat)));
  }
}
