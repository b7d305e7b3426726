package org.millwright.cable.internal.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.millwright.cable.Nanometres;
import org.millwright.cable.Order;
import org.millwright.cable.cutlist.CutList;
import org.millwright.cable.cutlist.CutListProblem;
import org.millwright.optimise.kind.Evaluation;
import org.millwright.optimise.kind.Evaluation.Check;
import org.millwright.optimise.kind.Evaluation.Term;

/** Judges a cut list. */
final class CutListEvaluator {
  private final Tally tally;
  private final CutListProblem problem;
  private final List<CutList.Pattern> patterns;
  private final List<Check> checks = new ArrayList<>();

  CutListEvaluator(Tally tally) {
    this.tally = tally;
    problem = tally.problem();
    patterns = tally.list().patterns();
  }

  Evaluation evaluate() {
    for (int index = 0; index < patterns.size(); index++) {
      checkPattern("Pattern " + (index + 1), patterns.get(index));
    }
    checkQuantities();
    checkStock();
    problem
        .winding()
        .ifPresent(
            winding ->
                checkCount(
                    "lengths",
                    "lengths wound",
                    patterns.stream()
                        .filter(pattern -> pattern.stock().isEmpty())
                        .map(CutList.Pattern::length)
                        .distinct()
                        .count(),
                    winding.lengths()));
    problem
        .aim()
        .maxPatterns()
        .ifPresent(most -> checkCount("max_patterns", "patterns", patterns.size(), most));
    return new Evaluation(
        List.of(
            problem.aim().isCost()
                ? new Term("Bars", tally.cost())
                : new Term("Scrap", tally.scrapMetres())),
        checks);
  }

  private void checkPattern(String name, CutList.Pattern pattern) {
    long room = problem.saw().room(pattern.length());
    checks.add(
        new Check(
            "fit",
            name,
            tally.taken(pattern) <= room
                && pattern.count() > 0
                && pattern.pieces().stream().allMatch(pieces -> pieces.count() > 0),
            () ->
                Nanometres.text(tally.taken(pattern))
                    + " with kerfs, at most "
                    + Nanometres.text(room)));
    Optional<CutListProblem.Stock> stock = tally.stock(pattern);
    boolean canBeWound =
        problem
            .winding()
            .map(CutListProblem.Winding::winder)
            .filter(
                winder ->
                    winder.reaches(pattern.length())
                        && (winder.allowed().isEmpty()
                            || winder.allowed().contains(pattern.length())))
            .isPresent();
    checks.add(
        new Check(
            "casing_m",
            name,
            stock.map(bar -> bar.length() == pattern.length()).orElse(canBeWound),
            () ->
                Nanometres.text(pattern.length())
                    + stock
                        .map(bar -> ", and " + bar.name() + " is " + Nanometres.text(bar.length()))
                        .orElse(canBeWound ? ", which can be wound" : ", which cannot be wound")));
  }

  private void checkQuantities() {
    long[] made = tally.made();
    boolean allowsSurplus = problem.aim().maxPatterns().isPresent();
    for (int index = 0; index < made.length; index++) {
      Order order = problem.orders().get(index);
      long cut = made[index];
      checks.add(
          new Check(
              "quantity",
              order.cable(),
              allowsSurplus ? cut >= order.quantity() : cut == order.quantity(),
              () ->
                  cut
                      + " pieces, "
                      + (allowsSurplus ? "at least " : "exactly ")
                      + order.quantity()));
    }
  }

  private void checkStock() {
    long[] taken = new long[problem.stock().size()];
    patterns.forEach(
        pattern -> pattern.stock().ifPresent(stock -> taken[stock] += pattern.count()));
    for (int index = 0; index < taken.length; index++) {
      CutListProblem.Stock stock = problem.stock().get(index);
      long bars = taken[index];
      stock
          .available()
          .ifPresent(
              most ->
                  checks.add(
                      new Check(
                          "available",
                          stock.name(),
                          bars <= most,
                          () -> bars + " bars, at most " + most)));
    }
  }

  private void checkCount(String rule, String noun, long count, int most) {
    checks.add(
        new Check(
            rule, "the cut list", count <= most, () -> count + " " + noun + ", at most " + most));
  }
}
