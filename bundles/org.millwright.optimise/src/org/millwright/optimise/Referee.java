package org.millwright.optimise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.millwright.optimise.kind.Answer;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.kind.Objective;
import org.millwright.optimise.solver.Search;
import org.millwright.optimise.solver.Solver;

/** Judges all that a solver claims during one search, and keeps the best of it. */
final class Referee<P, D> implements Search<D> {
  private static final double RELATIVE_GAP = 1e-6;
  private static final double ABSOLUTE_GAP = 1e-9;

  /** Values this close are a tie, in which the later proposal wins; solvers break ties so. */
  private static final double TIE = 1e-9;

  private final Rulebook<P, D> rulebook;
  private final P problem;
  private final Objective objective;
  private final SolverChoice choice;
  private final long seed;
  private final Allowance allowance;
  private final Monitor monitor;
  private final List<String> notes = new ArrayList<>();

  private Optional<D> best = Optional.empty();
  private OptionalDouble value = OptionalDouble.empty();
  private OptionalDouble bound = OptionalDouble.empty();
  private Optional<String> conflict = Optional.empty();
  private Optional<PlugInFault> fault = Optional.empty();
  private volatile boolean isClosed;

  Referee(
      Rulebook<P, D> rulebook,
      P problem,
      SolverChoice choice,
      long seed,
      long deadline,
      Monitor monitor) {
    this.rulebook = rulebook;
    this.problem = problem;
    this.choice = choice;
    this.seed = seed;
    this.monitor = monitor;
    objective = rulebook.kind().objective(problem);
    allowance = new Allowance(deadline, choice.option(SolverOption.WORK_LIMIT), monitor);
  }

  /** Runs the solver to its end, or until it is given up. */
  Finding<D> run() {
    return run(Optional.empty());
  }

  /** Runs it with an earlier answer in its toolbox. */
  Finding<D> run(Optional<D> start) {
    Solver<P, D> solver = choice.solver().create(rulebook.kind());
    if (!SolverThread.run(
        choice.solver().title(),
        () -> solver.solve(problem, this, new RunToolbox<>(rulebook, problem, choice, this, start)),
        allowance)) {
      note(
          "The solver "
              + choice.solver().title()
              + " did not stop when asked, so this is its best so far.");
    }
    return close();
  }

  @Override
  public boolean isSpent() {
    return isClosed || allowance.isSpent();
  }

  @Override
  public void spend(long work) {
    allowance.spend(work);
  }

  @Override
  public Duration timeLeft() {
    return allowance.timeLeft();
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public int threads() {
    return option(SolverOption.WORK_LIMIT).isPresent()
        ? 1
        : Runtime.getRuntime().availableProcessors();
  }

  @Override
  public OptionalDouble option(String name) {
    return choice.option(name);
  }

  @Override
  public void propose(D decisions) {
    judge(decisions).ifPresent(breach -> fail("proposed an answer that breaks " + breach));
  }

  @Override
  public boolean attempt(D decisions) {
    return judge(decisions).isEmpty();
  }

  @Override
  public synchronized void bound(double proved) {
    if (!Double.isFinite(proved)) {
      fail("claimed the bound " + proved);
    } else if (bound.isEmpty() || objective.shortfall(proved, bound.getAsDouble()) > 0) {
      bound = OptionalDouble.of(proved);
      improved();
    }
  }

  @Override
  public synchronized void infeasible(String explanation) {
    conflict = Optional.of(explanation);
    isClosed = true;
  }

  @Override
  public synchronized void note(String message) {
    notes.add(message);
  }

  /** Keeps decisions that obey the rules and are the best yet; returns a rule that they break. */
  private Optional<String> judge(D decisions) {
    Evaluation evaluation = rulebook.evaluate(problem, decisions);
    Optional<String> breach =
        evaluation.breaches().stream().findFirst().map(Evaluation.Check::describe);
    double proposed = evaluation.objective();
    if (breach.isEmpty() && !Double.isFinite(proposed)) {
      return Optional.of("the objective, which is undefined");
    }
    if (breach.isEmpty()) {
      keep(decisions, proposed);
    }
    return breach;
  }

  private synchronized void keep(D decisions, double proposed) {
    if (value.isEmpty()
        || objective.shortfall(proposed, value.getAsDouble())
            <= TIE * Math.max(1, Math.abs(proposed))) {
      best = Optional.of(decisions);
      value = OptionalDouble.of(proposed);
      improved();
    }
  }

  private void improved() {
    isClosed |= gap() <= tolerance();
    monitor.improved(value, bound);
  }

  private double gap() {
    return value.isPresent() && bound.isPresent()
        ? objective.shortfall(value.getAsDouble(), bound.getAsDouble())
        : Double.POSITIVE_INFINITY;
  }

  private double tolerance() {
    return Math.max(ABSOLUTE_GAP, RELATIVE_GAP * Math.abs(value.orElse(0)));
  }

  private synchronized void fail(String deed) {
    fault =
        fault.or(
            () ->
                Optional.of(
                    new PlugInFault("The solver " + choice.solver().title() + " " + deed + ".")));
    isClosed = true;
  }

  private synchronized Finding<D> close() {
    isClosed = true;
    if (gap() < -tolerance()) {
      fail("claimed the bound " + bound.getAsDouble() + ", but found " + value.getAsDouble());
    }
    if (conflict.isPresent() && best.isPresent()) {
      fail("called the study infeasible, but found an answer");
    }
    if (fault.isPresent()) {
      throw fault.get();
    }
    List<String> messages = new ArrayList<>(notes);
    if (conflict.isPresent()) {
      messages.add(0, conflict.get());
      return new Finding<>(Status.INFEASIBLE, Optional.empty(), OptionalDouble.empty(), messages);
    }
    boolean isProved = gap() <= tolerance();
    if (!isProved) {
      allowance.reason().ifPresent(messages::add);
    }
    Status status = isProved ? Status.OPTIMAL : best.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    return new Finding<>(
        status,
        best.map(decisions -> new Answer<>(decisions, value.getAsDouble(), isProved)),
        gap() < 0 ? value : bound,
        messages);
  }
}
