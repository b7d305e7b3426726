package org.millwright.optimise.kind;

import java.util.List;
import java.util.function.Supplier;
import org.millwright.model.value.Numbers;

/**
 * A kind's judgement of some decisions.
 *
 * @param terms the parts that add up to the objective
 * @param checks each rule, as applied to each element that it concerns
 */
public record Evaluation(List<Term> terms, List<Check> checks) {
  /** What one element of the study, by name, adds to the objective. */
  public record Term(String element, double value) {}

  /**
   * One rule, applied to one element.
   *
   * @param rule the rule's name, which is that of its setting or column where it has one
   * @param element the name of the element, or empty for the whole study
   * @param isMet whether the decisions obey it
   * @param finding the value found beside the value needed; it is worded only when it is read
   */
  public record Check(String rule, String element, boolean isMet, Supplier<String> finding) {
    /** Returns the breach of a decision that may not be negative. */
    public static Check negative(String rule, String element, double value) {
      return new Check(rule, element, false, () -> Numbers.brief(value) + ", at least 0");
    }

    /** Returns the check as a phrase. */
    public String describe() {
      return rule + (element.isEmpty() ? "" : " of " + element) + ": " + finding.get();
    }
  }

  /** Copies the lists. */
  public Evaluation {
    terms = List.copyOf(terms);
    checks = List.copyOf(checks);
  }

  /** Returns the objective, which is not a number if the decisions leave it undefined. */
  public double objective() {
    return terms.stream().mapToDouble(Term::value).sum();
  }

  /** Returns the checks that failed. */
  public List<Check> breaches() {
    return checks.stream().filter(check -> !check.isMet()).toList();
  }
}
