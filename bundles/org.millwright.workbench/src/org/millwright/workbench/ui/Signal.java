package org.millwright.workbench.ui;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tells widgets on the UI thread that something has changed. */
public final class Signal {
  private final ListenerList<Runnable> listeners = new ListenerList<>(ListenerList.IDENTITY);

  /** Adds a listener for as long as a widget lives. */
  public void connect(Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  /** Tells every listener. */
  public void fire() {
    listeners.forEach(Runnable::run);
  }
}
