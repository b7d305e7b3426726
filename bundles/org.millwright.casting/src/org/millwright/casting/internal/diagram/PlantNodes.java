package org.millwright.casting.internal.diagram;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.casting.Step;
import org.millwright.casting.internal.Stages;
import org.millwright.casting.model.CastingFactory;
import org.millwright.casting.model.CastingStudy;
import org.millwright.casting.model.ShopMachine;
import org.millwright.casting.model.Transfer;
import org.millwright.diagram.DiagramBuilder;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Edit;
import org.millwright.diagram.Lane;
import org.millwright.diagram.Node;
import org.millwright.diagram.NodeId;
import org.millwright.diagram.Question;
import org.millwright.diagram.Tool;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;
import org.millwright.model.value.Numbers;
import org.millwright.model.value.Value;
import org.millwright.report.Table;

/** The machines of a diagram, and the transfers between them. */
record PlantNodes(CastingStudy study, DiagramBuilder diagram) {
  static final Lane CASTERS = new Lane("Casters", 2, 0, true);

  private static final Map<Step, Lane> LANES =
      Map.of(
          Step.EAF,
          new Lane("Arc furnaces", 0, 1, true),
          Step.LF,
          new Lane("Ladle furnaces", 1, 3, true),
          Step.CCM,
          CASTERS);
  private static final Lane NO_STAGE = new Lane("No stage yet", 3, 4);

  void add() {
    Map<String, Double> utilisation = diagram.result("machines", "utilisation");
    Map<String, Double> heats = diagram.result("machines", "heats");
    study.getMachines().stream()
        .collect(
            Collectors.groupingBy(
                machine -> Stages.stepOf(machine).map(LANES::get).orElse(NO_STAGE),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (lane, machines) ->
                diagram.rows(
                    machines,
                    lane,
                    machine -> true,
                    (machine, node) -> {
                      String name = Objects.toString(machine.getName(), "");
                      long stops =
                          study.getMaintenance().stream()
                              .filter(stop -> stop.getMachine() == machine)
                              .count();
                      long count =
                          Stages.does(machine, Step.CCM)
                              ? study.getHeats().stream()
                                  .filter(heat -> heat.getCaster() == machine)
                                  .count()
                              : heats.getOrDefault(name, 0.0).longValue();
                      node.detail(
                              counted(count, "heat"),
                              counted(stops, "stop"),
                              count + stops == 0 ? "No stops" : "")
                          .removal(Edit.of("Delete " + name, () -> remove(machine)));
                      if (utilisation.containsKey(name)) {
                        node.figure(Numbers.fixed(utilisation.get(name), 0) + " %")
                            .muted(count == 0);
                      }
                    }));
    addTransfers();
    Arrays.stream(Step.values()).forEach(this::addTool);
  }

  Optional<Edit> connection(Node source, Node target) {
    if (source.id().element() instanceof ShopMachine from
        && target.id().element() instanceof ShopMachine to
        && Stages.follow(from, to)
        && study.getTransfers().stream()
            .noneMatch(row -> row.getFrom() == from && row.getTo() == to)) {
      Column minutes = diagram.column("transfers", "minutes");
      return Optional.of(
          Edit.asking(
              "Add transfer",
              new Question("Transfer time", minutes, Value.EMPTY),
              answer -> {
                Transfer transfer = CastingFactory.eINSTANCE.createTransfer();
                transfer.setFrom(from);
                transfer.setTo(to);
                minutes.set(transfer, answer);
                study.getTransfers().add(transfer);
              }));
    }
    return Optional.empty();
  }

  private void addTransfers() {
    Map<List<String>, Long> traffic =
        diagram
            .result()
            .flatMap(report -> report.table("schedule"))
            .map(PlantNodes::traffic)
            .orElse(Map.of());
    long most = traffic.values().stream().reduce(1L, Math::max);
    for (Transfer transfer : study.getTransfers()) {
      if (Stages.follow(transfer.getFrom(), transfer.getTo())) {
        long heats =
            traffic.getOrDefault(
                Arrays.asList(transfer.getFrom().getName(), transfer.getTo().getName()), 0L);
        diagram.edge(
            Edge.of(
                    NodeId.of(transfer.getFrom()),
                    NodeId.of(transfer.getTo()),
                    heats == 0 && !traffic.isEmpty() ? Edge.Style.FAINT : Edge.Style.SOLID)
                // Squares undo the scale that flatters small amounts, as here nearly every route
                // has some.
                .carrying(Math.pow(heats, 2), 2 * Math.pow(most, 2))
                .labelled(
                    (transfer.isSetMinutes() ? transfer.getMinutes() : "?")
                        + " min"
                        + (heats == 0 ? "" : " · " + counted(heats, "heat")),
                    false)
                .editing(
                    transfer,
                    Edit.cell(
                        "Change transfer time",
                        "Transfer time",
                        transfer,
                        diagram.column("transfers", "minutes")),
                    Edit.of("Delete transfer", () -> study.getTransfers().remove(transfer))));
      }
    }
  }

  /** Counts the heats between each pair of machines, by their names. */
  private static Map<List<String>, Long> traffic(Table schedule) {
    int[] columns =
        Arrays.stream(Step.values())
            .mapToInt(step -> schedule.column(step.machineColumn()).orElseThrow())
            .toArray();
    return schedule.rows().stream()
        .flatMap(
            row ->
                IntStream.range(1, columns.length)
                    .mapToObj(
                        step ->
                            List.of(
                                row.get(columns[step - 1]).text(), row.get(columns[step]).text())))
        .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
  }

  private void addTool(Step step) {
    String noun = step == Step.CCM ? "caster" : step.name();
    Question name =
        new Question("Name of the " + noun, diagram.column("machines", "machine"), Value.EMPTY);
    diagram.tool(
        new Tool(
            Names.label(noun),
            LANES.get(step).colour(),
            Edit.making(
                "Add " + noun,
                name,
                answer -> {
                  ShopMachine machine = CastingFactory.eINSTANCE.createShopMachine();
                  machine.setName(answer.text());
                  study.getStages().stream()
                      .filter(stage -> step.name().equals(stage.getName()))
                      .findFirst()
                      .ifPresent(machine::setStage);
                  study.getMachines().add(machine);
                  return NodeId.of(machine);
                })));
  }

  /** A caster's heats stay, to be given to another. */
  private void remove(ShopMachine machine) {
    study.getTransfers().removeIf(row -> row.getFrom() == machine || row.getTo() == machine);
    study.getMaintenance().removeIf(stop -> stop.getMachine() == machine);
    StudySchema.of(study.eClass())
        .tableOf(machine)
        .ifPresent(table -> table.removeRows(study, List.of(machine)));
  }

  private static String counted(long count, String noun) {
    return count == 0 ? "" : count + " " + noun + (count == 1 ? "" : "s");
  }
}
