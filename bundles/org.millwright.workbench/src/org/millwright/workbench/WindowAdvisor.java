package org.millwright.workbench;

import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.millwright.workbench.start.WelcomeEditor;
import org.millwright.workbench.ui.Look;
import org.osgi.framework.FrameworkUtil;

/** The window, which opens on the welcome page at the size that it last had. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 920;

  private final IDialogSettings settings =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(WindowAdvisor.class))
          .getDialogSettings();

  WindowAdvisor(IWorkbenchWindowConfigurer window) {
    super(window);
  }

  /** Editors of other plug-ins, such as Sirius, offer undo and redo through these actions. */
  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new ActionBarAdvisor(bars) {
      @Override
      protected void makeActions(IWorkbenchWindow window) {
        register(ActionFactory.UNDO.create(window));
        register(ActionFactory.REDO.create(window));
      }
    };
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(screen.width, remembered("width", Look.scaled(WIDTH))),
            Math.min(screen.height, remembered("height", Look.scaled(HEIGHT)))));
    window.setTitle("Millwright");
    window.setShowCoolBar(false);
    window.setShowStatusLine(false);
    window.setShowPerspectiveBar(false);
  }

  @Override
  public void postWindowOpen() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    shell.addListener(
        SWT.Resize,
        event -> {
          settings.put("width", shell.getSize().x);
          settings.put("height", shell.getSize().y);
        });
    WelcomeEditor.open();
  }

  private int remembered(String key, int usual) {
    return settings.get(key) == null ? usual : settings.getInt(key);
  }
}
