package org.millwright.workbench.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/** The handler of every command, which its extension names after a colon. */
public final class CommandHandler extends AbstractHandler implements IExecutableExtension {
  private MenuCommand command = MenuCommand.WELCOME;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    command = MenuCommand.valueOf((String) data);
  }

  @Override
  public boolean isEnabled() {
    return command.isEnabled();
  }

  @Override
  public Void execute(ExecutionEvent event) {
    command.run();
    return null;
  }
}
