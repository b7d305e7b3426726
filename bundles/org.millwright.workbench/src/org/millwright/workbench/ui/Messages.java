package org.millwright.workbench.ui;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problem;
import org.millwright.model.schema.Removal;
import org.millwright.model.value.Names;

/** Tells the user what went wrong, in plain words. */
public final class Messages {
  private static final int MOST_LISTED = 6;

  /** Work on a user's input or files. */
  @FunctionalInterface
  public interface Attempt {
    /** Does the work. */
    void run() throws BadInputException;
  }

  private Messages() {}

  /** Does some work, or says why it cannot be done; returns whether it was done. */
  public static boolean attempt(String failure, Attempt work) {
    try {
      work.run();
      return true;
    } catch (BadInputException e) {
      refuse(failure, describe(e.problems()));
      return false;
    }
  }

  /** Says that something cannot be done, and why. */
  public static void refuse(String failure, String reason) {
    MessageDialog.open(
        MessageDialog.WARNING, Ui.shell(), failure, Texts.literal(reason), SWT.SHEET);
  }

  /** Asks a question, and returns the index of the answer, or a negative number for none. */
  public static int ask(String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION, Ui.shell(), title, Texts.literal(question), SWT.SHEET, answers);
  }

  /**
   * Lists what would go with something that is to be deleted, and tells whether the user still
   * wants that. It asks nothing if nothing would.
   */
  public static boolean confirmDeleting(String what, List<Removal.Loss> losses) {
    String list =
        losses.stream()
            .map(
                loss ->
                    loss.column()
                        .map(
                            column ->
                                NLS.bind(
                                    Nls.isEmptiedIn,
                                    Names.label(loss.table()),
                                    column,
                                    Ui.count(loss.rows(), Nls.rowCounted)))
                        .orElse(
                            "• "
                                + Names.label(loss.table())
                                + ": "
                                + Ui.count(loss.rows(), Nls.rowIsDeletedCounted)))
            .collect(Collectors.joining("\n"));
    return losses.isEmpty()
        || ask(what, NLS.bind(Nls.thisGoesWithIt, list), Nls.delete, Nls.cancel) == 0;
  }

  /** Gives news, and returns the index of the answer. */
  public static int tell(String title, String news, String... answers) {
    return MessageDialog.open(
        MessageDialog.INFORMATION, Ui.shell(), title, Texts.literal(news), SWT.SHEET, answers);
  }

  /** Lists the first errors with their places and remedies. */
  public static String describe(List<Problem> problems) {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    return errors.stream()
            .limit(MOST_LISTED)
            .map(problem -> problem.place() + "\n" + advice(problem))
            .collect(Collectors.joining("\n\n"))
        + (errors.size() > MOST_LISTED
            ? NLS.bind(Nls.andMoreNamed, errors.size() - MOST_LISTED)
            : "");
  }

  /** Returns what is wrong and what to do, for where the place is plain to see. */
  public static String advice(Problem problem) {
    return problem.message() + " " + problem.remedy();
  }
}
