package org.millwright.cli;

import java.io.PrintWriter;
import java.util.List;
import org.millwright.model.problem.Problem;

/**
 * The two output streams: one for results, and one for all else.
 *
 * @param isTerminal whether a person is watching the second, so that progress is worth showing
 * @param isPiped whether another program reads the first, which may stop once it has seen enough
 */
record Console(PrintWriter out, PrintWriter err, boolean isTerminal, boolean isPiped) {
  private static final int MOST_PROBLEMS = 1000;

  void print(List<Problem> problems) {
    problems.stream()
        .limit(MOST_PROBLEMS)
        .forEach(
            problem ->
                err.println(
                    (problem.isError() ? "error: " : "warning: ")
                        + problem.toString().replaceAll("\\p{Cc}", " ")));
    if (problems.size() > MOST_PROBLEMS) {
      err.println("... and " + (problems.size() - MOST_PROBLEMS) + " more.");
    }
  }
}
