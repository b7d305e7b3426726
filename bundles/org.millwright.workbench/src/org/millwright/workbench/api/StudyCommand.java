package org.millwright.workbench.api;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.osgi.util.NLS;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.optimise.Watchdog;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Messages;

/**
 * The handler of a menu command on the study in front. Name it in {@code org.eclipse.ui.commands}.
 */
public abstract class StudyCommand extends AbstractHandler {
  /** Tells whether the command can be run now. It must be quick. */
  protected boolean appliesTo(OpenStudy study) {
    return true;
  }

  /**
   * Runs the command. Anything that was being typed is in the study by then.
   *
   * @throws BadInputException to tell the user why nothing was done
   */
  protected abstract void run(OpenStudy study) throws BadInputException;

  @Override
  public final boolean isEnabled() {
    return OpenStudy.active().filter(this::appliesTo).isPresent();
  }

  @Override
  public final Void execute(ExecutionEvent event) {
    OpenStudy.active()
        .filter(study -> StudySession.of(study).typist().finish())
        .ifPresent(
            study -> {
              try {
                Messages.attempt(Nls.nothingWasDone, () -> runIfItApplies(study));
              } catch (RuntimeException | LinkageError e) {
                String failure = NLS.bind(Nls.plugInFailedIn, Watchdog.of(getClass()).plugIn(), e);
                ILog.get().warn(failure, e);
                Messages.refuse(Nls.commandFailed, failure);
              }
            });
    return null;
  }

  /** Until its plug-in is loaded, Eclipse offers a command without asking it. */
  private void runIfItApplies(OpenStudy study) throws BadInputException {
    if (!appliesTo(study)) {
      throw new BadInputException(
          Place.of(Watchdog.of(getClass()).plugIn()),
          Nls.commandDoesNotApply,
          Nls.itMayNeedAnother);
    }
    run(study);
  }
}
