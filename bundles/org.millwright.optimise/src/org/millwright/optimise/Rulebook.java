package org.millwright.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.value.Names;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.kind.StudyKind;
import org.millwright.optimise.rule.Constraint;
import org.millwright.optimise.rule.CostTerm;
import org.millwright.optimise.rule.Rule;
import org.millwright.optimise.solver.Solver;
import org.millwright.report.Figure;
import org.millwright.report.ReportBuilder;

/**
 * A kind with the rules that plug-ins have added to one study. It is the whole evaluator, so that
 * no way to an answer can pass a client's rule by.
 */
record Rulebook<P, D>(StudyKind<P, D> kind, List<Added<P, D>> added) {
  /** A rule, with its name and the plug-in that added it. */
  record Added<P, D>(Rule<P, D> rule, String name, String plugIn) {
    <T> T ask(Supplier<T> question) {
      return Watchdog.of(rule.getClass()).call("applying its rule " + name, question);
    }
  }

  private record Charge(String name, String label, double cost) {}

  List<Rule<P, D>> rules() {
    return added.stream().map(Added::rule).toList();
  }

  Evaluation evaluate(P problem, D decisions) {
    Evaluation own = kind.evaluate(problem, decisions);
    if (added.isEmpty()) {
      return own;
    }
    double sign = kind.objective(problem).shortfall(1, 0);
    List<Evaluation.Term> terms = new ArrayList<>(own.terms());
    charges(problem, decisions)
        .forEach(charge -> terms.add(new Evaluation.Term(charge.label(), sign * charge.cost())));
    List<Evaluation.Check> checks = new ArrayList<>(own.checks());
    for (Added<P, D> each : added) {
      if (each.rule() instanceof Constraint<P, D> constraint) {
        checks.addAll(each.ask(() -> constraint.check(problem, decisions)));
      }
    }
    return new Evaluation(terms, checks);
  }

  /** Adds the kind's own account of some decisions, and a line for each added cost. */
  void describe(P problem, D decisions, boolean inFull, ReportBuilder report) {
    StudyKind<P, D> counting =
        added.isEmpty()
            ? kind
            : kind.withAddedCost(
                (variant, other) ->
                    charges(variant, other).stream().mapToDouble(Charge::cost).sum());
    if (inFull) {
      counting.describe(problem, decisions, report);
    } else {
      counting.glance(problem, decisions, report);
    }
    for (Charge charge : charges(problem, decisions)) {
      boolean isTaken = report.hasFigure(charge.name());
      String name = (isTaken ? "added_" : "") + charge.name();
      if (isTaken) {
        report.message(
            "The result has a figure "
                + charge.name()
                + " of its own, so the added cost is called "
                + name
                + ".");
      }
      report.figure(
          Figure.headline(
              kind.objective(problem).field().called(name, charge.label()), charge.cost()));
    }
  }

  /** Returns the same with only the rules that a solver honours. */
  Rulebook<P, D> honouredBy(SolverDescriptor solver) {
    if (added.isEmpty()) {
      return this;
    }
    Solver<P, D> made = solver.create(kind);
    return new Rulebook<>(
        kind,
        added.stream()
            .filter(
                each ->
                    Watchdog.of(made.getClass())
                        .call("looking at a rule", () -> made.honours(each.rule())))
            .toList());
  }

  boolean isHonouredBy(SolverDescriptor solver) {
    return honouredBy(solver).added.size() == added.size();
  }

  /** Refuses a solver that would pass a rule over, and names those that would not. */
  void requireHonouredBy(SolverDescriptor solver, List<SolverDescriptor> all)
      throws BadInputException {
    List<Added<P, D>> honoured = honouredBy(solver).added;
    if (honoured.size() < added.size()) {
      List<String> able =
          all.stream().filter(this::isHonouredBy).map(SolverDescriptor::id).toList();
      throw new BadInputException(
          Place.of("--solver"),
          "The solver "
              + solver.title()
              + " cannot honour the rule "
              + Names.list(
                  added.stream()
                      .filter(each -> !honoured.contains(each))
                      .map(each -> each.name() + " of the plug-in " + each.plugIn())
                      .distinct()
                      .toList())
              + ".",
          able.isEmpty()
              ? "No installed solver honours all the rules. Ask the plug-in's makers for one."
              : "Use " + String.join(" or ", able) + ".");
    }
  }

  private List<Charge> charges(P problem, D decisions) {
    List<Charge> charges = new ArrayList<>();
    for (Added<P, D> each : added) {
      if (each.rule() instanceof CostTerm<P, D> term) {
        charges.add(
            each.ask(() -> new Charge(each.name(), term.label(), term.cost(problem, decisions))));
      }
    }
    return charges;
  }
}
