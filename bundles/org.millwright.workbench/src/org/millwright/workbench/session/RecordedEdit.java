package org.millwright.workbench.session;

import java.util.Optional;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.millwright.model.core.Element;
import org.millwright.model.core.Solution;

/** Any change as a command. One that changes nothing, or fails half way, leaves no trace. */
class RecordedEdit extends ChangeCommand {
  /** A change to an answer, which is no part of the study and so needs no saving. */
  static final class Trial extends RecordedEdit implements AbstractCommand.NonDirtying {
    Trial(String label, Solution answer, Runnable change, History.Revision revision) {
      super(label, answer, change, revision);
    }
  }

  private final Runnable change;
  private final History.Revision revision;
  private Optional<RuntimeException> failure = Optional.empty();

  /** Records what happens to one element and its contents; the revision is the one that results. */
  RecordedEdit(String label, Element scope, Runnable change, History.Revision revision) {
    super(scope);
    if (scope.eResource() == null) {
      // The change recorder takes an object with no resource for one that was deleted.
      new ResourceImpl().getContents().add(EcoreUtil.getRootContainer(scope));
    }
    this.change = change;
    this.revision = revision;
    setLabel(label);
  }

  History.Revision revision() {
    return revision;
  }

  /** The command stack would only log a failure. */
  void requireSuccess() {
    failure.ifPresent(
        cause -> {
          throw cause;
        });
  }

  @Override
  protected void doExecute() {
    try {
      change.run();
    } catch (RuntimeException e) {
      failure = Optional.of(e);
    }
  }

  @Override
  public void execute() {
    super.execute();
    if (failure.isPresent() || getChangeDescription().getObjectChanges().isEmpty()) {
      getChangeDescription().apply();
      throw new AbortExecutionException();
    }
  }
}
