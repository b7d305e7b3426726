package org.millwright.workbench.session;

import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.millwright.model.core.Study;
import org.millwright.workbench.ui.Ui;

/**
 * Catches what a plug-in changes in a study past its history, as one may that got its rows from the
 * platform's selection. Such a change would otherwise be neither checked nor saved.
 */
final class StrayEdits extends EContentAdapter {
  private final Study study;
  private final Runnable caught;
  private Optional<ChangeRecorder> recorder = Optional.empty();
  private boolean isPaused;

  /** Takes what to tell, on the UI thread, once there is something to {@link #take}. */
  StrayEdits(Study study, Runnable caught) {
    this.study = study;
    this.caught = caught;
    study.eAdapters().add(this);
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    if (!isPaused && recorder.isEmpty() && !change.isTouch() && change.getFeature() != null) {
      // A recorder works out the earlier state from the notification, so it is not too late for
      // one.
      recorder = Optional.of(new ChangeRecorder(study));
      recorder.get().notifyChanged(change);
      Ui.later(caught);
    }
  }

  /** Runs a change that the history knows of. */
  void ignoring(Runnable change) {
    boolean wasPaused = isPaused;
    isPaused = true;
    try {
      change.run();
    } finally {
      isPaused = wasPaused;
    }
  }

  /** Takes back what has been caught, and returns what makes those changes again. */
  Optional<Runnable> take() {
    Optional<ChangeRecorder> ending = recorder;
    recorder = Optional.empty();
    return ending.map(
        recording -> {
          ChangeDescription changes = recording.endRecording();
          recording.dispose();
          ignoring(changes::applyAndReverse);
          return changes::apply;
        });
  }
}
