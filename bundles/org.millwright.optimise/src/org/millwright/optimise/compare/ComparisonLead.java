package org.millwright.optimise.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.millwright.model.value.Names;
import org.millwright.optimise.Status;
import org.millwright.optimise.scenario.Scenario;
import org.millwright.report.Amounts;
import org.millwright.report.Verdict;

/** Words how later results stand to the first, and how far that can be trusted. */
record ComparisonLead(Side first, List<Side> others) {
  private static final double SAME = 1e-7;

  /** Names the best of the others, or the only one. */
  String decision() {
    return ranked().stream()
        .findFirst()
        .map(
            best ->
                (ranked().size() > 1
                        ? "Of the "
                            + others.size()
                            + " alternatives, the best is "
                            + quoted(best)
                            + ". It"
                        : Names.label(quoted(best)))
                    + " is "
                    + against(best)
                    + ".")
        .orElse(
            Double.isNaN(first.value())
                ? Names.label(quoted(first)) + " has no answer to compare with."
                : "No alternative has an answer that compares with that of " + quoted(first) + ".");
  }

  /** Names the worst, and those that have no answer. */
  String rest() {
    List<Side> ranked = ranked();
    List<String> failed =
        others.stream()
            .filter(side -> Double.isNaN(side.value()))
            .map(ComparisonLead::quoted)
            .toList();
    String worst =
        ranked.size() > 1
            ? "The worst is "
                + quoted(ranked.get(ranked.size() - 1))
                + ", which is "
                + against(ranked.get(ranked.size() - 1))
                + "."
            : "";
    return (worst + (failed.isEmpty() ? "" : " There is no answer for " + Names.list(failed) + "."))
        .strip();
  }

  Verdict verdict() {
    List<Side> answered =
        Stream.concat(Stream.of(first), others.stream())
            .filter(side -> !Double.isNaN(side.value()))
            .toList();
    if (answered.isEmpty()) {
      return new Verdict(Verdict.Tone.BAD, "None of them has an answer.");
    }
    if (answered.stream()
        .allMatch(side -> side.figure("status").text().equals(Status.OPTIMAL.word()))) {
      return new Verdict(
          Verdict.Tone.GOOD,
          "Each answer is proved optimal, so the differences come from the inputs alone.");
    }
    double gap = answered.stream().mapToDouble(Side::gap).max().orElseThrow();
    return new Verdict(
        Verdict.Tone.FAIR,
        "Not every answer is proved optimal, so "
            + (Double.isNaN(gap)
                ? "some of the difference"
                : "a difference of up to "
                    + Amounts.roundedUp(first.objective().field(), gap, first.value()))
            + " may come from the search and not from the inputs.");
  }

  private List<Side> ranked() {
    return others.stream()
        .filter(side -> !Double.isNaN(side.above(first)))
        .sorted(Comparator.comparingDouble(this::loss))
        .toList();
  }

  private double loss(Side side) {
    return first.objective().shortfall(side.value(), first.value());
  }

  private String against(Side side) {
    double loss = loss(side);
    String measure =
        first.objective().isMoney()
            ? ""
            : " in " + first.objective().label().toLowerCase(Locale.ROOT);
    return Math.abs(loss) <= SAME * Math.abs(first.value())
        ? "the same as " + quoted(first) + measure
        : Amounts.rounded(first.objective().field(), loss, first.value())
            + (loss > 0 ? " worse than " : " better than ")
            + quoted(first)
            + measure;
  }

  private static String quoted(Side side) {
    return side.name().equals(Scenario.BASE) ? "the base" : "“" + side.name() + "”";
  }
}
