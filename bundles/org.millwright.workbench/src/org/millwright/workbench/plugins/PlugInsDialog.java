package org.millwright.workbench.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.millwright.optimise.PlugIn;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.ui.FileChooser;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Widgets;

/** Lists the plug-ins that were added to the product, and installs or removes the user's own. */
public final class PlugInsDialog extends Dialog {
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = INSTALL + 1;

  private record Row(String id, String version, String state, Path file) {}

  private final UserPlugIns own = UserPlugIns.ofThisUser();
  private final List<Row> rows = new ArrayList<>();
  private Table table;

  /** Creates the dialog. */
  public PlugInsDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Plug-ins");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Widgets.across()
        .hint(Look.scaled(720), SWT.DEFAULT)
        .applyTo(Widgets.note(area, Nls.plugInRunsWith));
    table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Look.scaled(720), Look.scaled(220))
        .applyTo(table);
    List.of("Plug-in", Nls.version, Nls.state)
        .forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    table.addListener(SWT.Selection, event -> enableRemoval());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, Nls.install, false);
    createButton(parent, REMOVE, Nls.remove, false);
    createButton(parent, IDialogConstants.CANCEL_ID, Nls.close, true);
    refresh();
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == INSTALL) {
      FileChooser.open(
              Nls.installPlugIn, Folders.usual(), new FileChooser.Format("Plug-in", "jar zip"))
          .ifPresent(file -> Messages.attempt(Nls.nothingWasInstalled, () -> own.install(file)));
      refresh();
    } else if (button == REMOVE) {
      Messages.attempt(
          Nls.nothingWasRemoved, () -> own.remove(rows.get(table.getSelectionIndex()).file()));
      refresh();
    } else {
      super.buttonPressed(button);
    }
  }

  private void refresh() {
    rows.clear();
    List<PlugIn> loaded = PlugIn.added();
    loaded.forEach(
        plugIn ->
            rows.add(
                new Row(
                    plugIn.id(),
                    plugIn.version(),
                    Files.exists(plugIn.file())
                        ? plugIn.fault().orElse(Nls.inUse)
                        : Nls.goneAtNextStart,
                    plugIn.file())));
    own.list().stream()
        .filter(jar -> loaded.stream().noneMatch(plugIn -> plugIn.file().equals(jar.file())))
        .forEach(jar -> rows.add(new Row(jar.id(), jar.version(), Nls.inUseFromNext, jar.file())));
    table.removeAll();
    rows.forEach(
        row ->
            new TableItem(table, SWT.NONE)
                .setText(new String[] {row.id(), row.version(), row.state()}));
    if (rows.isEmpty()) {
      new TableItem(table, SWT.NONE).setText(Nls.noneHasBeenAdded);
    }
    table.setEnabled(!rows.isEmpty());
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + Look.scaled(24));
    }
    enableRemoval();
  }

  private void enableRemoval() {
    int index = table.getSelectionIndex();
    getButton(REMOVE)
        .setEnabled(
            index >= 0
                && rows.get(index).file().startsWith(own.folder())
                && Files.exists(rows.get(index).file()));
  }
}
