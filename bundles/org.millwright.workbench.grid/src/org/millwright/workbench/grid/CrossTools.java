package org.millwright.workbench.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.CrossTable;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.schema.Tabular;
import org.millwright.model.value.Names;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Messages;
import org.millwright.workbench.ui.Widgets;

/** The tools of a table that can be laid out with a column for each period, or the like. */
final class CrossTools {
  private final StudySession session;
  private final Supplier<Grid> grid;
  private final Map<TableSchema, Optional<CrossTable>> layouts = new HashMap<>();
  private final ToolBar bar;
  private final ToolItem add;
  private final ToolItem rename;
  private final ToolItem asList;
  private final Map<TableSchema, Boolean> listed = new HashMap<>();
  private TableSchema current;
  private Optional<CrossTable> shown = Optional.empty();

  /** Takes what to do when the user asks for the other layout. */
  CrossTools(Composite parent, StudySession session, Supplier<Grid> grid, Runnable switched) {
    this.session = session;
    this.grid = grid;
    bar = Widgets.toolBar(parent);
    add = Widgets.tool(bar, Icon.COLUMN, "", Nls.addColumnAtEnd, this::addColumn);
    rename =
        Widgets.tool(bar, Icon.COLUMN, Nls.rename, Nls.renameCursorsColumnIn, this::renameColumn);
    rename.setImage(null);
    asList = new ToolItem(bar, SWT.CHECK);
    asList.setText(Nls.asList);
    asList.setToolTipText(Nls.showRowForEach);
    asList.addListener(
        SWT.Selection,
        event -> {
          listed.put(current, asList.getSelection());
          switched.run();
        });
  }

  /** Offers the tools that suit a table, and returns the layout that is wanted for it. */
  Tabular show(TableSchema table) {
    Optional<CrossTable> cross = layouts.computeIfAbsent(table, CrossTable::of);
    asList.setSelection(
        cross
            .map(
                layout ->
                    listed.computeIfAbsent(table, absent -> !layout.showsAll(session.study())))
            .orElse(false));
    current = table;
    shown = cross.filter(any -> !asList.getSelection());
    cross.ifPresent(layout -> add.setText(NLS.bind(Nls.addNamed, layout.across().name())));
    add.setEnabled(shown.isPresent());
    rename.setEnabled(shown.isPresent());
    Widgets.show(bar, cross.isPresent());
    bar.getParent().getParent().layout(true, true);
    return shown.<Tabular>map(layout -> layout).orElse(table);
  }

  /** Turns to the list if only that shows a row, and tells whether it did. */
  boolean listIfHidden(Element row) {
    return listIf(layout -> !layout.shows(row));
  }

  /** Turns to the list if a pasted block is one, and tells whether it did. */
  boolean listIfPasted(String text) {
    return listIf(
        layout -> layout.isListHeader(List.of(text.lines().findFirst().orElse("").split("\t"))));
  }

  private boolean listIf(Predicate<CrossTable> isWanted) {
    boolean turns = shown.filter(isWanted).isPresent();
    listed.merge(current, turns, Boolean::logicalOr);
    return turns;
  }

  private void addColumn() {
    CrossTable layout = shown.orElseThrow();
    ask(add.getText(), "")
        .ifPresent(
            heading -> {
              layout.addHeading(heading);
              grid.get().goTo(session.study(), heading);
            });
  }

  private void renameColumn() {
    CrossTable layout = shown.orElseThrow();
    grid.get()
        .column()
        .filter(Column::isNumeric)
        .ifPresentOrElse(
            column ->
                ask(NLS.bind(Nls.renameNamed, column.name()), column.name())
                    .ifPresent(
                        heading ->
                            session
                                .history()
                                .edit(
                                    NLS.bind(Nls.renameNamed, column.name()),
                                    () ->
                                        layout.renameHeading(
                                            session.study(), column.name(), heading))),
            () ->
                Messages.refuse(
                    Nls.nothingToRename, NLS.bind(Nls.putCursorInColumn, layout.across().name())));
  }

  private Optional<String> ask(String title, String initial) {
    CrossTable layout = shown.orElseThrow();
    List<String> taken =
        layout.columns(session.study()).stream()
            .map(Column::name)
            .filter(name -> !name.equals(initial))
            .map(Names::key)
            .toList();
    InputDialog dialog =
        new InputDialog(
            bar.getShell(),
            title,
            NLS.bind(Nls.nameOfNamed, layout.across().name()),
            initial,
            text ->
                text.isBlank() ? "" : taken.contains(Names.key(text)) ? Nls.thereIsOneOf : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
