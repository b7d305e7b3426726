package org.millwright.workbench.session;

import java.util.Optional;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.millwright.model.core.Element;

/** Any change as a command. One that changes nothing, or fails half way, leaves no trace. */
final class RecordedEdit extends ChangeCommand {
  private final Runnable change;
  private final History.Revision revision;
  private Optional<RuntimeException> failure = Optional.empty();

  /** Records what happens to one element and its contents; the revision is the one that results. */
  RecordedEdit(String label, Element scope, Runnable change, History.Revision revision) {
    super(scope);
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
