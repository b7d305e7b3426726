package org.millwright.workbench;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.eclipse.ui.statushandlers.StatusManager;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Ui;

/** Logs a fault of the product or of a plug-in, and tells the user in a sentence. */
final class PlainFailures extends AbstractStatusHandler {
  private final Set<String> told = ConcurrentHashMap.newKeySet();

  @Override
  public void handle(StatusAdapter adapter, int style) {
    IStatus status = adapter.getStatus();
    if ((style & StatusManager.LOG) != 0) {
      StatusManager.getManager().addLoggedStatus(status);
      ILog.get().log(status);
    }
    // A fault in painting would otherwise return as soon as its message was closed.
    if (status.matches(IStatus.ERROR)
        && style != StatusManager.NONE
        && told.add(String.valueOf(status.getException()))) {
      Ui.later(
          () ->
              Messages.refuse(
                  Nls.somethingWentWrong,
                  NLS.bind(Nls.millwrightOrOneOf, Platform.getLogFileLocation().toOSString())));
    }
  }
}
