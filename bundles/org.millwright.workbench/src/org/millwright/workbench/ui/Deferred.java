package org.millwright.workbench.ui;

import org.eclipse.swt.widgets.Control;

/** Work that brings a page up to date, and waits while the page is hidden. */
public final class Deferred {
  private final Control page;
  private final Runnable update;
  private boolean isDue = true;

  /** Takes the page and the work, which is due at first. */
  public Deferred(Control page, Runnable update) {
    this.page = page;
    this.update = update;
  }

  /** Does the work now if the page is in sight, and otherwise at the next {@link #catchUp}. */
  public void request() {
    isDue = true;
    if (page.isVisible()) {
      catchUp();
    }
  }

  /** Does the work if it is due, and tells whether it was. */
  public boolean catchUp() {
    boolean wasDue = isDue;
    isDue = false;
    if (wasDue) {
      update.run();
    }
    return wasDue;
  }
}
