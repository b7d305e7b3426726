package org.millwright.casting.solver.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.millwright.casting.CastingProblem;
import org.millwright.casting.Costs;
import org.millwright.casting.Equipment;
import org.millwright.casting.Interval;
import org.millwright.casting.Operation;
import org.millwright.casting.Plant;
import org.millwright.casting.rule.StepCost;

/** A problem in the form that the methods need. Nothing changes it, so threads share it. */
public final class Shop {
  /** Stands for no heat. */
  public static final int NONE = -1;

  public final Costs costs;
  public final Scales scales;
  public final Tariff tariff;
  public final int horizon;
  public final int tundishLife;
  public final Job[] jobs;

  /** How many steps all heats have together. */
  public final int steps;

  /** The heats of each sequence, in order. */
  public final int[][] sequences;

  /** For each heat, its sequence, and the heat before it there. */
  public final int[] sequenceOf;

  public final int[] previous;

  /** By machine, what it needs between two heats, or a caster between two casts. */
  public final int[] setup;

  public final int[] availableFrom;

  /** The minutes from each machine to each other, or {@link Job#NEVER}. */
  public final int[][] transfers;

  /** The maintenance of each machine. */
  public final Blocks[] stops;

  final CastingProblem problem;

  /** The maintenance of each machine, with the stays and setups of the steps anchored in it. */
  private final Blocks[] reserved;

  /** For an anchored step before casting, what is reserved on its machine for all else. */
  private final Blocks[] reservedByOthers;

  /** Prepares a problem that has passed validation. */
  public Shop(CastingProblem problem) {
    this(problem, List.of());
  }

  /** Prepares such a problem with what plug-ins charge for its steps. */
  public Shop(CastingProblem problem, List<StepCost> charges) {
    this(problem, new Tariff(problem, charges), Job.NEVER);
  }

  private Shop(CastingProblem problem, Tariff tariff, int mostEarly) {
    this.problem = problem;
    this.tariff = tariff;
    Plant plant = problem.plant();
    int machines = plant.machines().size();
    costs = problem.costs();
    scales = Scales.of(costs);
    horizon = problem.day().horizon();
    tundishLife = plant.tundishLife();
    setup = IntStream.range(0, machines).map(plant::setup).toArray();
    availableFrom = plant.machines().stream().mapToInt(Equipment::availableFrom).toArray();
    transfers =
        IntStream.range(0, machines)
            .mapToObj(
                from ->
                    IntStream.range(0, machines)
                        .map(to -> plant.transfer(from, to).orElse(Job.NEVER))
                        .toArray())
            .toArray(int[][]::new);
    stops =
        plant.machines().stream()
            .map(machine -> new Blocks(machine.stops()))
            .toArray(Blocks[]::new);
    sequences =
        problem.sequences().stream()
            .map(heats -> heats.stream().mapToInt(heat -> heat).toArray())
            .toArray(int[][]::new);
    jobs = new Job[problem.heats().size()];
    previous = new int[jobs.length];
    sequenceOf = new int[jobs.length];
    int offset = 0;
    for (int sequence = 0; sequence < sequences.length; sequence++) {
      offset = addJobs(problem, sequence, offset);
      if (Arrays.stream(sequences[sequence]).noneMatch(heat -> jobs[heat].heat.hasPinnedTime())) {
        jobs[sequences[sequence][0]].holdBack(mostEarly);
      }
      narrow(sequences[sequence]);
    }
    steps = offset;
    reserved =
        IntStream.range(0, machines)
            .mapToObj(machine -> reserve(machine, NONE))
            .toArray(Blocks[]::new);
    reservedByOthers = new Blocks[steps];
    for (Job job : jobs) {
      IntStream.range(0, job.castStep)
          .filter(job::isAnchored)
          .forEach(
              step ->
                  reservedByOthers[job.offset + step] =
                      reserve(job.options[step][0].machine(), job.offset + step));
    }
  }

  /** Prepares another problem of the same machines, with the same tariff. */
  Shop part(CastingProblem other) {
    return new Shop(other, tariff, Job.NEVER);
  }

  /** Returns the same shop, in which no sequence without pins begins over so many minutes early. */
  public Shop heldBack(int mostEarly) {
    return new Shop(problem, tariff, mostEarly);
  }

  /** Returns the casters that a sequence may take. */
  public int[] casters(int sequence) {
    Job first = jobs[sequences[sequence][0]];
    return Arrays.stream(first.options[first.castStep]).mapToInt(Option::machine).toArray();
  }

  /** Tells whether any sequence may take another caster, or another place on its own. */
  public boolean hasChoiceOfLineup() {
    int[] casters =
        IntStream.range(0, sequences.length)
            .flatMap(sequence -> Arrays.stream(casters(sequence)))
            .toArray();
    return casters.length > sequences.length
        || Arrays.stream(casters).distinct().count() < casters.length;
  }

  /** Tells whether all heats pass the same stages, and none of them twice. */
  public boolean hasOneRoute() {
    List<List<String>> routes =
        Arrays.stream(jobs)
            .map(job -> job.heat.route().stream().map(Operation::stage).toList())
            .distinct()
            .toList();
    return routes.size() == 1 && Set.copyOf(routes.get(0)).size() == routes.get(0).size();
  }

  /** Tells whether a step before casting has a pinned time, and only one machine can do it. */
  public boolean isAnchored(Job job, int step) {
    return reservedByOthers[job.offset + step] != null;
  }

  /** Tells whether a stay of a heat is no more than the minutes that are reserved for it. */
  public boolean isReserved(Job job, int step, int start, int end) {
    return isAnchored(job, step)
        && start >= job.latest[2 * step]
        && end <= job.earliest[2 * step + 1];
  }

  /** Returns the times at which a step cannot have a machine, whatever else is decided. */
  public Blocks blocks(Job job, int step, int machine) {
    return isAnchored(job, step) ? reservedByOthers[job.offset + step] : reserved[machine];
  }

  /**
   * Returns the shortest gap before a heat that begins a cast. Within a sequence, a gap of 0 would
   * be no break.
   */
  public int gapBefore(int heat, int caster) {
    return previous[heat] == NONE ? setup[caster] : Math.max(1, setup[caster]);
  }

  /** Returns that gap on the heat's caster with the shortest setup. */
  public int gapBefore(int heat) {
    return Arrays.stream(casters(sequenceOf[heat]))
        .map(caster -> gapBefore(heat, caster))
        .min()
        .orElseThrow();
  }

  /** Returns the fewest minutes from the end of the heat before to a heat's casting. */
  public int leastGap(int heat) {
    return jobs[heat].opensCast || tundishLife == 1 ? gapBefore(heat) : 0;
  }

  /** Returns what a heat's machines and times cost, but for its break and its profit. */
  public double cost(Job job, int[] machines, int[] at) {
    int rushed = 0;
    int waited = 0;
    for (int step = 0; costs.rush() > 0 && step <= job.castStep; step++) {
      rushed +=
          Math.max(0, job.option(step, machines[step]).usual() - at[2 * step + 1] + at[2 * step]);
    }
    for (int step = 1; costs.transferWait() > 0 && step <= job.castStep; step++) {
      waited += at[2 * step] - at[2 * step - 1] - transfers[machines[step - 1]][machines[step]];
    }
    return costs.furnaceWait()
            * Math.max(0, at[Job.TAP] - at[0] - job.option(0, machines[0]).usual())
        + costs.ladle() * (at[job.castStart] - at[Job.TAP])
        + costs.rush() * rushed
        + costs.transferWait() * waited
        + dueCost(job, at[job.castEnd])
        + tariff.of(job, machines, at);
  }

  /** Returns what it costs that a heat's casting ends at a time. */
  public double dueCost(Job job, int end) {
    if (job.due == Job.NEVER) {
      return 0;
    }
    return end > job.due
        ? costs.tardiness() * (end - job.due)
        : costs.earliness() * (job.due - end);
  }

  /** Returns the offset of the next heat. */
  private int addJobs(CastingProblem problem, int sequence, int firstOffset) {
    List<Integer> casters = problem.casters(Arrays.stream(sequences[sequence]).boxed().toList());
    int offset = firstOffset;
    int before = NONE;
    for (int heat : sequences[sequence]) {
      previous[heat] = before;
      sequenceOf[heat] = sequence;
      jobs[heat] =
          new Job(
              problem,
              heat,
              offset,
              casters,
              before == NONE
                  || !problem
                      .heats()
                      .get(before)
                      .product()
                      .mixesWith(problem.heats().get(heat).product()));
      offset += jobs[heat].castStep + 1;
      before = heat;
    }
    return offset;
  }

  private Blocks reserve(int machine, int exceptStep) {
    List<Interval> taken = new ArrayList<>(stops[machine].intervals());
    for (Job job : jobs) {
      for (int step = 0; step < job.castStep; step++) {
        if (job.offset + step != exceptStep && job.mayTake(step, machine) && job.isAnchored(step)) {
          taken.add(
              new Interval(
                  job.latest[2 * step] - setup[machine],
                  job.earliest[2 * step + 1] + setup[machine]));
        }
      }
    }
    return new Blocks(taken);
  }

  private void narrow(int[] sequence) {
    for (int heat : sequence) {
      Job job = jobs[heat];
      if (previous[heat] != NONE) {
        job.raise(
            job.castStart,
            jobs[previous[heat]].earliest[jobs[previous[heat]].castEnd] + leastGap(heat));
      }
      job.raise(
          job.castStart,
          Arrays.stream(job.options[job.castStep])
              .mapToInt(
                  caster ->
                      stops[caster.machine()].firstStart(
                          job.earliest[job.castStart], caster.shortest()))
              .min()
              .orElseThrow());
      job.narrow();
    }
    for (int place = sequence.length - 1; place > 0; place--) {
      Job job = jobs[sequence[place]];
      Job before = jobs[sequence[place - 1]];
      before.lower(before.castEnd, job.latest[job.castStart], -leastGap(job.index));
      before.narrow();
    }
  }
}
