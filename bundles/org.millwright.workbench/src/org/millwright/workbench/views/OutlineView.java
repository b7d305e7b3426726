package org.millwright.workbench.views;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.session.Findings;
import org.millwright.workbench.session.Location;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Widgets;

/** The settings, the tables and the rows of the study in front, as a tree. */
public final class OutlineView extends StudyView {
  /** The id of the view. */
  public static final String ID = "org.millwright.workbench.outline";

  /** A tree is no way to find a row among more than these. */
  private static final int MOST_ROWS = 1000;

  private final Map<TreeItem, Location> locations = new HashMap<>();

  /** Is called by the platform. */
  public OutlineView() {
    super(Nls.tablesAndRowsOf);
  }

  @Override
  void fill(Composite page, StudyEditor editor) {
    StudySession session = editor.session();
    Tree tree = Look.ink(new Tree(page, SWT.MULTI), Palette::ink);
    Widgets.filling().applyTo(tree);
    tree.setItemCount(1 + session.schema().tables().size());
    tree.addListener(SWT.Selection, event -> session.selection().set(selected(tree)));
    tree.addListener(SWT.DefaultSelection, event -> goTo(locations.get((TreeItem) event.item)));
    tree.addListener(SWT.Dispose, event -> locations.clear());
    session.checker().changed().connect(tree, () -> refresh(tree, session));
    session.selection().changed().connect(tree, () -> follow(tree, session));
    refresh(tree, session);
    tree.getItem(tree.getItemCount() > 1 ? 1 : 0).setExpanded(true);
  }

  private void refresh(Tree tree, StudySession session) {
    Findings findings = session.checker().findings();
    Study study = session.study();
    locations.clear();
    show(
        tree.getItem(0),
        Nls.settings,
        findings.of(study).map(Icon::of).or(() -> Optional.of(Icon.SETTINGS)),
        new Location(study, Optional.empty(), ""));
    int position = 1;
    for (TableSchema table : session.schema().tables()) {
      List<Element> rows = table.rows(study);
      TreeItem branch = tree.getItem(position++);
      String count =
          rows.size() > MOST_ROWS
              ? NLS.bind(Nls.firstOfNamed, MOST_ROWS, rows.size())
              : Integer.toString(rows.size());
      show(
          branch,
          Names.label(table.name()) + " (" + count + ")",
          findings.of(table).map(Icon::of).or(() -> Optional.of(Icon.TABLE)),
          new Location(study, Optional.of(table), ""));
      branch.setItemCount(Math.min(MOST_ROWS, rows.size()));
      Iterator<Element> next = rows.iterator();
      for (TreeItem leaf : branch.getItems()) {
        Element row = next.next();
        String key = String.join(" · ", table.key(row));
        show(
            leaf,
            key.isEmpty() ? Nls.unnamed : key,
            findings.of(row).map(Icon::of),
            new Location(row, Optional.of(table), ""));
      }
    }
    follow(tree, session);
  }

  private void show(TreeItem item, String text, Optional<Icon> icon, Location location) {
    item.setText(text);
    item.setImage(icon.map(Icon::image).orElse(null));
    locations.put(item, location);
  }

  private List<Element> selected(Tree tree) {
    return Arrays.stream(tree.getSelection())
        .map(item -> locations.get(item).element())
        .distinct()
        .toList();
  }

  private void follow(Tree tree, StudySession session) {
    Set<Element> rows = Set.copyOf(session.selection().elements());
    if (!rows.equals(Set.copyOf(selected(tree)))) {
      tree.setSelection(
          locations.entrySet().stream()
              .filter(
                  entry ->
                      entry.getValue().element() != session.study()
                          && rows.contains(entry.getValue().element()))
              .map(Map.Entry::getKey)
              .toArray(TreeItem[]::new));
    }
  }
}
