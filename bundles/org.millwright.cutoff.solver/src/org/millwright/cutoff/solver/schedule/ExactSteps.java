package org.millwright.cutoff.solver.schedule;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.millwright.cutoff.solver.closure.ConeArcs;
import org.millwright.cutoff.solver.schedule.BlockProgramme.Window;
import org.millwright.linear.Effort;
import org.millwright.linear.Engine;
import org.millwright.linear.Outcome;
import org.millwright.optimise.solver.Budget;
import org.millwright.optimise.solver.Search;

/**
 * Gives a small pit to a mixed-integer engine. There, one block is much of a year, so the best
 * schedule is a packing puzzle that the annealer's smooth prices misjudge.
 *
 * <p>Most steps free the blocks of two or three years in a row, and keep the rest. Whenever those
 * have stopped gaining, a step frees all blocks and seeks a proof, with more nodes each time.
 */
final class ExactSteps {
  private static final int MOST_BLOCKS = 600;

  /** A proof is in reach for up to so many blocks × years. */
  private static final int MOST_DECISIONS = 2500;

  private static final int NODES = 200;
  private static final int GROWTH = 4;

  /** A programme counts as so many runs of annealing. */
  private static final int WORK = 50;

  /** Nodes alone limit a step, so that a work limit repeats a run. */
  private static final Duration UNLIMITED = Duration.ofDays(1);

  private final Site site;
  private final ConeArcs cone;
  private final Engine engine;
  private final Search<?> search;
  private int proofNodes = NODES;
  private int idleSteps;
  private double lastValue;

  private ExactSteps(Site site, ConeArcs cone, Engine engine, Search<?> search) {
    this.site = site;
    this.cone = cone;
    this.engine = engine;
    this.search = search;
  }

  static boolean suit(Site site) {
    return site.size <= MOST_BLOCKS;
  }

  /** Loads the engine, and is empty if only a weak one is to be had. */
  static Optional<ExactSteps> of(Site site, ConeArcs cone, Search<?> search) {
    return Optional.of(Engine.of(search))
        .filter(Engine::isStrong)
        .map(engine -> new ExactSteps(site, cone, engine, search));
  }

  /** Takes the best draft and its value, and returns a draft that may be better. */
  Optional<Draft> from(Draft best, double value, SplittableRandom random, Budget budget) {
    idleSteps = value > lastValue ? 0 : idleSteps + 1;
    lastValue = value;
    budget.spend(WORK);
    int used = best.miningYears(site);
    return idleSteps > used && site.size * site.years <= MOST_DECISIONS
        ? prove(best, budget)
        : improve(best, used, random, budget);
  }

  private Optional<Draft> improve(Draft best, int used, SplittableRandom random, Budget budget) {
    int first = random.nextInt(used);
    int last = first + random.nextInt(1, 3);
    // A window that passes the years in use also holds the rock that stays.
    Window free = new Window(first, last >= used ? site.years : last);
    BlockProgramme part =
        programme(
            best,
            year -> year < free.first() || year > free.last() ? new Window(year, year) : free);
    return engine
        .solve(part.programme(), new Effort(NODES, UNLIMITED, false), budget)
        .values()
        .map(part::read);
  }

  private Optional<Draft> prove(Draft best, Budget budget) {
    BlockProgramme whole = programme(best, year -> new Window(0, site.years));
    Outcome outcome =
        engine.solve(whole.programme(), new Effort(proofNodes, UNLIMITED, true), budget);
    proofNodes = (int) Math.min(Integer.MAX_VALUE, (long) GROWTH * proofNodes);
    idleSteps = 0;
    if (Double.isFinite(outcome.bound())) {
      search.bound(Math.max(lastValue, whole.presentValue(outcome.bound())));
    }
    return outcome.values().map(whole::read);
  }

  private BlockProgramme programme(Draft best, IntFunction<Window> byYear) {
    return new BlockProgramme(
        site, cone, best, Arrays.stream(best.years()).mapToObj(byYear).toArray(Window[]::new));
  }
}
