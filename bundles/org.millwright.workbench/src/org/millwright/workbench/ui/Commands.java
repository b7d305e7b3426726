package org.millwright.workbench.ui;

import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the workbench's commands from buttons, just as its menus do. */
public final class Commands {
  /** What the id of each command starts with. */
  public static final String PREFIX = "org.millwright.workbench.";

  private Commands() {}

  /** Runs the command whose id ends in this name, unless it is disabled. */
  public static void run(String name) {
    runStandard(PREFIX + name);
  }

  /** Tells whether a command of the platform can be run. */
  public static boolean isEnabled(String id) {
    Command command = PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    // It would otherwise answer for the editor as it last was.
    command.setEnabled(
        PlatformUI.getWorkbench().getService(IHandlerService.class).getCurrentState());
    return command.isEnabled();
  }

  /** Runs a command of the platform, unless it is disabled. */
  public static void runStandard(String id) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    } catch (NotEnabledException e) {
      Display.getCurrent().beep();
    } catch (ExecutionException
        | org.eclipse.core.commands.common.NotDefinedException
        | NotHandledException e) {
      throw new IllegalStateException("The command " + id + " failed", e);
    }
  }
}
