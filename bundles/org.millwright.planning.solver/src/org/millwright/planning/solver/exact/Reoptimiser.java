package org.millwright.planning.solver.exact;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.millwright.linear.Effort;
import org.millwright.linear.Engine;
import org.millwright.linear.Outcome;
import org.millwright.linear.Relaxation;
import org.millwright.optimise.solver.Budget;
import org.millwright.planning.solver.factory.Incumbent;
import org.millwright.planning.solver.factory.LotLimits;
import org.millwright.planning.solver.factory.Schedule;
import org.millwright.planning.solver.factory.Works;

/**
 * Fix and optimise: an engine solves one neighbourhood of the best schedule after another. They
 * grow while it proves them quickly, and shrink when it does not. Threads share the best schedule,
 * and lay their changes onto whatever it has become meanwhile.
 */
public final class Reoptimiser {
  /** A programme counts as so many sweeps of annealing. */
  private static final int WORK = 25;

  private static final int NODES = 200;

  /** How many periods {@link EchelonCuts} look back in a neighbourhood, and in a dive. */
  private static final int REACH = 4;

  private static final int DIVE_REACH = 3;
  private static final int FIRST_SIZE = 40;
  private static final int PARTS_A_POLISH = 250;

  /** The rows of {@link EchelonCuts} in a whole factory stay about this many. */
  private static final int MOST_CUTS = 6000;

  private final Works works;
  private final Incumbent incumbent;
  private final Engine engine;
  private final Neighbourhoods neighbourhoods;
  private final Duration longest;
  private final SplittableRandom random;
  private LotLimits limits;
  private double size;
  private int idleRounds;

  /** Takes the longest time for one neighbourhood. */
  public Reoptimiser(
      Incumbent incumbent, Engine engine, SplittableRandom random, Duration longest) {
    this.incumbent = incumbent;
    this.engine = engine;
    this.longest = longest;
    this.random = random;
    works = incumbent.best().works();
    neighbourhoods = new Neighbourhoods(works, random, engine.isStrong());
    limits = new LotLimits(works, incumbent.ceiling());
    size = engine.isStrong() ? FIRST_SIZE : FIRST_SIZE / 4.0;
  }

  /** Counts the parts and periods that have a setup or a multiple to decide. */
  public int decisions() {
    return neighbourhoods.decisions();
  }

  /**
   * Offers a schedule, and then the best quantities for its setups, or for many of a large one's.
   */
  public void polish(Schedule schedule, Budget budget) {
    incumbent.offer(schedule);
    Scope scope =
        works.parts() <= 2 * PARTS_A_POLISH
            ? Scope.ofAll(works, Scope.Freedom.QUANTITY)
            : neighbourhoods.drawQuantities(PARTS_A_POLISH);
    solve(schedule, scope, 0, new Effort(1, longest.multipliedBy(3), false), budget);
  }

  /** Counts the rounds since the best schedule last changed. */
  public int idleRounds() {
    return idleRounds;
  }

  /** Solves one neighbourhood. */
  public void round(Budget budget) {
    Schedule schedule = incumbent.best();

    Outcome outcome =
        solve(
            schedule,
            neighbourhoods.draw(schedule, (int) size),
            REACH,
            new Effort(NODES, longest, false),
            budget);
    idleRounds = incumbent.best() == schedule ? idleRounds + 1 : 0;
    size = Math.max(4, Math.min(decisions(), size * (outcome.isComplete() ? 1.05 : 0.85)));
    budget.spend(WORK);
  }

  /**
   * Searches the whole factory, and raises the bound. Tells whether it has proved that no plan
   * fits.
   */
  public boolean prove(int nodes, Duration time, Budget budget) {
    limits = new LotLimits(works, incumbent.ceiling());
    idleRounds = 0;
    Schedule schedule = incumbent.best();
    Scope all = Scope.ofAll(works, Scope.Freedom.ALL);

    FactoryProgramme whole =
        new FactoryProgramme(schedule, all, limits, FactoryProgramme.Goal.COST, wholeReach());
    Outcome outcome = engine.solve(whole.programme(), new Effort(nodes, time, true), budget);
    outcome.values().ifPresent(values -> take(schedule, whole.read(values), all, budget));
    budget.spend(WORK);
    if (limits.isCertain()) {
      incumbent.raiseBound(outcome.bound());
    }
    return limits.isCertain()
        && outcome.bound() == Double.POSITIVE_INFINITY
        && !incumbent.best().fits();
  }

  /** Rounds the relaxation of the whole factory, if its sort allows. */
  public void dive(Budget budget) {
    if (Dive.suits(works) && !budget.isSpent()) {
      Schedule schedule = incumbent.best();
      FactoryProgramme whole =
          new FactoryProgramme(
              schedule,
              Scope.ofAll(works, Scope.Freedom.ALL),
              limits,
              FactoryProgramme.Goal.COST,
              Math.min(DIVE_REACH, wholeReach()));
      try (Relaxation relaxation = engine.relax(whole.programme(), budget)) {
        new Dive(whole, relaxation, works)
            .run(random, budget)
            .map(schedule::with)
            .ifPresent(incumbent::offer);
      }
    }
  }

  /** Searches the whole factory for the schedule that breaks least. */
  public void approach(Budget budget) {
    solve(
        incumbent.best(),
        Scope.ofAll(works, Scope.Freedom.ALL),
        0,
        new Effort(NODES, longest.multipliedBy(3), false),
        budget);
  }

  private int wholeReach() {
    return Math.min(works.periods(), MOST_CUTS / (works.parts() * works.periods()));
  }

  private Outcome solve(Schedule schedule, Scope scope, int reach, Effort effort, Budget budget) {
    if (budget.isSpent()) {
      return new Outcome(Optional.empty(), Double.NEGATIVE_INFINITY, false);
    }
    FactoryProgramme model =
        new FactoryProgramme(
            schedule, scope, limits, FactoryProgramme.Goal.COST, engine.isStrong() ? reach : 0);
    Outcome outcome = engine.solve(model.programme(), effort, budget);
    if (outcome.values().isEmpty() && !schedule.fits()) {
      model = new FactoryProgramme(schedule, scope, limits, FactoryProgramme.Goal.BREACH, 0);
      outcome = engine.solve(model.programme(), effort, budget);
    }
    outcome.values().map(model::read).ifPresent(rows -> take(schedule, rows, scope, budget));
    return outcome;
  }

  private void take(Schedule from, Map<Integer, Schedule.Row> rows, Scope scope, Budget budget) {
    Schedule found = from.with(rows);
    if (from.fits() && !found.fits()) {
      // A setup of a millionth counts as none, but lets a trace of a lot through.
      FactoryProgramme again =
          new FactoryProgramme(
              found, scope.quantitiesOnly(), limits, FactoryProgramme.Goal.COST, 0);
      engine
          .solve(again.programme(), new Effort(1, longest, false), budget)
          .values()
          .map(again::read)
          .ifPresent(rows::putAll);
      found = from.with(rows);
    }
    Schedule best = incumbent.best();
    if (best != from && found.beats(from)) {
      incumbent.offer(Merging.of(from, rows, best));
    }
    incumbent.offer(found);
  }
}
