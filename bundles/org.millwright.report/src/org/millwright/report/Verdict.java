package org.millwright.report;

/**
 * The head of a report.
 *
 * @param text a sentence on the status and the objective
 * @param lead what a manager reads in its place
 */
public record Verdict(Tone tone, String text, Lead lead) {
  /** Whether the news is good. */
  public enum Tone {
    GOOD,
    FAIR,
    BAD
  }

  /** Creates one with no lead. */
  public Verdict(Tone tone, String text) {
    this(tone, text, Lead.NONE);
  }

  /** Returns how far the result can be trusted, in the plainest words that it has. */
  public String confidence() {
    return lead.confidence().isEmpty() ? text : lead.confidence();
  }
}
