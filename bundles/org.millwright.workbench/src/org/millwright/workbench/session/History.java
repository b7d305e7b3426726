package org.millwright.workbench.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.osgi.util.NLS;
import org.millwright.model.core.Element;
import org.millwright.model.core.Solution;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.uses.Loans;
import org.millwright.model.value.Value;
import org.millwright.optimise.run.Fingerprint;
import org.millwright.workbench.ui.Signal;

/**
 * The one undo history of a study. Every change goes through it, under a lock, so that background
 * work can take a whole copy at any time.
 */
public final class History {
  /**
   * A state of the study, as of one moment.
   *
   * @param study a copy that no edit reaches
   * @param revision what {@link #revision} was
   * @param clock how many changes, undoings and saves came before
   * @param isSaved whether the study was as it had been saved
   */
  record Snapshot(Study study, Revision revision, long clock, boolean isSaved) {
    /** Works its fingerprint out, unless that is known. May be called on any thread. */
    String fingerprint() {
      String known = revision.fingerprint.orElseGet(() -> Fingerprint.of(study));
      revision.fingerprint = Optional.of(known);
      return known;
    }
  }

  /**
   * One state of the study's content. Moving nodes makes no new one, and undoing returns to an
   * earlier one.
   */
  static final class Revision {
    /** It is known once the state has been checked. */
    volatile Optional<String> fingerprint = Optional.empty();
  }

  private final Study study;
  private final BasicCommandStack stack = new BasicCommandStack();
  private final Revision first = new Revision();
  private final Signal changed = new Signal();
  private final StrayEdits strays;
  private long clock;
  private boolean isNeverSaved;

  History(Study study, boolean isSaved) {
    this.study = study;
    isNeverSaved = !isSaved;
    strays = new StrayEdits(study, this::adoptStrays);
  }

  /** Fires after each edit, undo, redo and save. */
  public Signal changed() {
    return changed;
  }

  /** Changes the study. */
  public void edit(String label, Runnable change) {
    edit(label, study, change);
  }

  /** Changes one cell or setting. */
  public void set(Element element, Column column, Value typed) {
    // An empty setting is one that the study lacks, so that of a file which it uses counts again.
    Value value =
        typed.isEmpty() && element == study
            ? Loans.find(study, column.name())
                .map(loan -> loan.content().cells().get(0))
                .orElse(typed)
            : typed;
    String label =
        value.isEmpty()
            ? NLS.bind(Nls.clearNamed, column.label())
            : NLS.bind(Nls.setToNamed, column.label(), column.shown(value, study).text());
    edit(label, column.isSelfContained() ? element : study, () -> column.set(element, value));
  }

  /**
   * Changes only where the nodes are, or where the study is kept, which leaves results up to date.
   */
  public void arrange(String label, Runnable change) {
    adoptStrays();
    execute(new RecordedEdit(label, study, change, revision()));
  }

  /**
   * Changes an answer that is being adjusted by hand.
   *
   * @param amends whether the change replaces the last one if that has the same label, as those of
   *     a slider do
   */
  public void trial(String label, Solution answer, boolean amends, Runnable change) {
    RecordedEdit trial = new RecordedEdit.Trial(label, answer, change, revision());
    advance(
        () -> {
          if (amends && undoLabel().equals(Optional.of(label))) {
            stack.undo();
          }
          stack.execute(trial);
        });
    trial.requireSuccess();
  }

  /** Returns the name of the edit that would be undone. */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
  }

  /** Returns the name of the edit that would be redone. */
  public Optional<String> redoLabel() {
    return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
  }

  /** Undoes the last edit, if there is one. */
  public void undo() {
    advance(stack::undo);
  }

  /** Redoes the last edit that was undone, if there is one. */
  public void redo() {
    advance(stack::redo);
  }

  /** Returns the present state. */
  Revision revision() {
    return stack.getUndoCommand() instanceof RecordedEdit last ? last.revision() : first;
  }

  /** Tells whether the study is as it was saved or opened. */
  public boolean isSaved() {
    return !isNeverSaved && !stack.isSaveNeeded();
  }

  /**
   * Gives the study the content of another of its kind, which that loses, unless they are equal.
   */
  void replace(String label, Study other) {
    if (!EcoreUtil.equals(other, study)) {
      other.getPlacements().stream()
          .filter(placement -> placement.getElement() == other)
          .forEach(placement -> placement.setElement(study));
      edit(
          label,
          () ->
              study.eClass().getEAllStructuralFeatures().stream()
                  .filter(feature -> !feature.isDerived())
                  .forEach(feature -> take(other, feature)));
    }
  }

  void markSaved() {
    advance(
        () -> {
          isNeverSaved = false;
          stack.saveIsDone();
        });
  }

  void markUnsaved() {
    advance(() -> isNeverSaved = true);
  }

  synchronized long clock() {
    return clock;
  }

  /** May be called on any thread. */
  synchronized Snapshot snapshot() {
    return new Snapshot(EcoreUtil.copy(study), revision(), clock, isSaved());
  }

  private void adoptStrays() {
    Optional<Runnable> again;
    synchronized (this) {
      again = strays.take();
    }
    again.ifPresent(change -> edit(Nls.changeByPlugIn, change));
  }

  private void edit(String label, Element scope, Runnable change) {
    adoptStrays();
    execute(new RecordedEdit(label, scope, change, new Revision()));
  }

  private void execute(RecordedEdit edit) {
    advance(() -> stack.execute(edit));
    edit.requireSuccess();
  }

  private void advance(Runnable step) {
    adoptStrays();
    synchronized (this) {
      strays.ignoring(step);
      clock++;
    }
    changed.fire();
  }

  private void take(Study other, EStructuralFeature feature) {
    if (!other.eIsSet(feature)) {
      study.eUnset(feature);
    } else if (other.eGet(feature) instanceof List<?> rows) {
      List<?> moving = List.copyOf(rows);
      rows.clear();
      study.eSet(feature, moving);
    } else {
      study.eSet(feature, other.eGet(feature));
    }
  }
}
