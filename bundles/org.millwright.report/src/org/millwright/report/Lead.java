package org.millwright.report;

/**
 * The three sentences that a manager reads first. Any of them may be empty.
 *
 * @param decision what to do
 * @param gain what that gains on today's practice, or on a simple way that it names
 * @param confidence how sure that is
 */
public record Lead(String decision, String gain, String confidence) {
  /** For a result that decides nothing. */
  public static final Lead NONE = new Lead("", "", "");
}
