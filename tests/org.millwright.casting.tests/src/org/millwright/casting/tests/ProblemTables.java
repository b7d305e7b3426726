package org.millwright.casting.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Equipment;
import org.millwright.casting.Heat;
import org.millwright.casting.Plant;
import org.millwright.casting.Schedule;
import org.millwright.casting.Step;
import org.millwright.optimise.Result;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** Writes a problem as the tables of a study, and reads a schedule back from a result. */
final class ProblemTables {
  private final StringBuilder text = new StringBuilder();
  private final CastingProblem problem;
  private final Plant plant;

  private ProblemTables(CastingProblem problem) {
    this.problem = problem;
    plant = problem.plant();
  }

  static Path write(Path parent, CastingProblem problem) {
    ProblemTables tables = new ProblemTables(problem);
    tables.settings();
    tables.machines();
    tables.heats();
    return Studies.write(parent, tables.text.toString());
  }

  static Schedule schedule(CastingProblem problem, Result result) {
    Reading reading = new Reading(result);
    List<String> machines = problem.plant().machines().stream().map(Equipment::name).toList();
    BiFunction<Integer, Step, Schedule.Stay> stay =
        (heat, step) ->
            new Schedule.Stay(
                machines.indexOf(reading.texts("schedule", step.machineColumn()).get(heat)),
                reading.numbers("schedule", step.startColumn()).get(heat).intValue(),
                reading.numbers("schedule", step.endColumn()).get(heat).intValue());
    return new Schedule(
        IntStream.range(0, problem.heats().size())
            .mapToObj(
                heat ->
                    new Schedule.Passage(
                        stay.apply(heat, Step.EAF),
                        stay.apply(heat, Step.LF),
                        stay.apply(heat, Step.CCM)))
            .toList());
  }

  private void settings() {
    Heat.Durations durations = problem.heats().get(0).durations();
    Costs costs = problem.costs();
    text.append(
        """
        [study]
        setting,value
        kind,casting
        max_before_lf_minutes,1
        max_in_lf_minutes,1
        max_before_caster_minutes,1
        max_in_ladle_minutes,1
        """);
    row("horizon_minutes," + problem.day().horizon());
    row("now_minutes," + cell(problem.day().now()));
    row("eaf_minutes," + durations.melting());
    row("lf_minutes," + durations.refining());
    row("lf_min_minutes," + durations.rushedRefining());
    Stream.of(Step.EAF, Step.LF)
        .forEach(
            step ->
                row(
                    step.machineColumn()
                        + "_setup_minutes,"
                        + plant
                            .machines()
                            .get(plant.machinesOf(step).findFirst().orElseThrow())
                            .setup()));
    row("cast_setup_minutes," + plant.castSetup());
    row("tundish_life," + plant.tundishLife());
    row("break_cost," + costs.castBreak());
    row("furnace_wait_cost," + costs.furnaceWait());
    row("ladle_cost," + costs.ladle());
    row("rush_cost," + costs.rush());
    row("heat_profit," + costs.heatProfit());
  }

  private void machines() {
    row("[machines]\nmachine,stage,available_from");
    plant
        .machines()
        .forEach(
            machine -> row(machine.name() + "," + machine.step() + "," + machine.availableFrom()));
    row("[maintenance]\nmachine,start,end");
    plant
        .machines()
        .forEach(
            machine ->
                machine
                    .stops()
                    .forEach(stop -> row(machine.name() + "," + stop.start() + "," + stop.end())));
    row("[transfers]\nfrom,to,minutes");
    plant
        .transfers()
        .forEach(
            (link, minutes) ->
                row(plant.name(link.from()) + "," + plant.name(link.to()) + "," + minutes));
  }

  private void heats() {
    row("[heats]\nheat,caster,grade,size,cast_minutes,max_cast_minutes");
    problem
        .heats()
        .forEach(
            heat ->
                row(
                    String.join(
                        ",",
                        heat.name(),
                        plant.name(heat.caster()),
                        heat.product().grade(),
                        heat.product().size(),
                        heat.durations().casting() + "," + heat.durations().slowedCasting())));
    row(
        "[grades]\n"
            + "grade,max_before_lf_minutes,max_in_lf_minutes,max_before_caster_minutes,max_in_ladle_minutes");
    problem.heats().stream()
        .map(
            heat ->
                heat.product().grade()
                    + ","
                    + heat.limits().beforeLf()
                    + ","
                    + heat.limits().inLf()
                    + ","
                    + heat.limits().beforeCaster()
                    + ","
                    + heat.limits().inLadle())
        .distinct()
        .forEach(this::row);
    row("[pins]\nheat,eaf,eaf_start,eaf_end,lf,lf_start,lf_end,cast_start,cast_end");
    for (Heat heat : problem.heats()) {
      row(
          heat.name()
              + Arrays.stream(Step.values())
                  .map(
                      step -> {
                        Heat.Hold hold = heat.pin(step);
                        String machine =
                            step == Step.CCM
                                ? ""
                                : ","
                                    + hold.machine().stream()
                                        .mapToObj(plant::name)
                                        .collect(Collectors.joining());
                        return machine + "," + cell(hold.start()) + "," + cell(hold.end());
                      })
                  .collect(Collectors.joining()));
    }
  }

  private static String cell(OptionalInt number) {
    return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
  }

  private void row(String row) {
    text.append(row).append('\n');
  }
}
