package org.millwright.workbench.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.millwright.report.Field;

/** The UI thread, and the background work that reports to it. */
public final class Ui {
  /** The family of every background job, by which one can wait for them all. */
  public static final String JOBS = "org.millwright.workbench.jobs";

  private Ui() {}

  /** Runs something on the UI thread, unless the workbench has closed by then. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  /** Returns a job, not yet scheduled, that the user is not shown. */
  public static Job job(String name, Runnable work) {
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            work.run();
            return org.eclipse.core.runtime.Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return JOBS.equals(family);
          }
        };
    job.setSystem(true);
    return job;
  }

  /** Returns the page of the only window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Returns the shell that a dialog belongs to. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /**
   * Returns a count with its noun, such as "2 rows". It takes the forms for one and for many, as in
   * {@code row|rows}.
   */
  public static String count(long count, String nouns) {
    String[] forms = nouns.split("\\|");
    return Field.readable(count) + " " + forms[count == 1 ? 0 : forms.length - 1];
  }
}
