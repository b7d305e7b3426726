package org.millwright.workbench.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Scroller;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** A form for the settings of a study or the cells of a row, made from the metamodel. */
public final class ElementForm {
  private final StudySession session;
  private final boolean showsHelp;
  private final Scroller scroller;
  private final List<FormField> fields = new ArrayList<>();
  private Element element;
  private String group = "";
  private boolean needsReflow;
  private List<String> built = List.of();

  /** Creates the form of the settings, with help beside each field or in its tooltip. */
  public ElementForm(Composite parent, StudySession session, boolean showsHelp) {
    this.session = session;
    this.showsHelp = showsHelp;
    element = session.study();
    scroller =
        new Scroller(
            parent,
            showsHelp
                ? GridLayoutFactory.fillDefaults().numColumns(3).margins(20, 14).spacing(16, 10)
                : GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).spacing(8, 3));
    Stream.of(session.history().changed(), session.checker().changed(), Look.CHANGED)
        .forEach(signal -> signal.connect(scroller.content(), () -> show(element)));
    show(element);
  }

  /** Shows a row, or one group of the settings, or all of them for an empty group. */
  public void show(Element shown, String settings) {
    group = settings;
    show(shown);
  }

  /** Shows a row, or the settings. */
  public void show(Element shown) {
    element = EcoreUtil.isAncestor(session.study(), shown) ? shown : session.study();
    List<Column> columns = columns();
    List<String> wanted = names(columns);
    if (!wanted.equals(built)) {
      built = wanted;
      Optional<String> focused =
          fields.stream()
              .filter(FormField::hasFocus)
              .map(field -> field.column().name())
              .findFirst();
      Widgets.clear(scroller.content());
      fields.clear();
      for (Column column : columns) {
        if (group.isEmpty()
            && !column.group().isEmpty()
            && (fields.isEmpty()
                || !fields.get(fields.size() - 1).column().group().equals(column.group()))) {
          Widgets.across()
              .span(showsHelp ? 3 : 2, 1)
              .indent(0, showsHelp ? 10 : 4)
              .applyTo(Widgets.heading(scroller.content(), column.group(), showsHelp ? 1 : 0));
        }
        fields.add(
            new FormField(
                scroller.content(), session, column, element, showsHelp, this::reflowSoon));
      }
      reflowSoon();
      focused.ifPresent(this::focus);
    }
    List.copyOf(fields).forEach(field -> field.show(element));
  }

  /** Puts the cursor in the field of this name, or else in the first. */
  public void focus(String name) {
    fields.stream()
        .filter(field -> field.column().name().equals(name))
        .findFirst()
        .or(() -> fields.stream().findFirst())
        .ifPresent(FormField::focus);
  }

  private List<Column> columns() {
    return session
        .schema()
        .tableOf(element)
        .map(
            table ->
                table.columnsInUse(
                    session.study(),
                    table.family().isPresent() ? table.rows(session.study()) : List.of()))
        .orElseGet(this::settings);
  }

  /** The general settings come first, and then each group where its first setting stands. */
  private List<Column> settings() {
    List<Column> all = session.schema().settings();
    List<String> groups =
        Stream.concat(Stream.of(""), all.stream().map(Column::group)).distinct().toList();
    return all.stream()
        .filter(setting -> group.isEmpty() || setting.group().equals(group))
        .sorted(Comparator.comparingInt(setting -> groups.indexOf(setting.group())))
        .toList();
  }

  /**
   * Columns of two tables may share a name and differ in meaning, and a setting may change a unit.
   */
  private List<String> names(List<Column> columns) {
    return columns.stream()
        .map(
            column ->
                column.heading(session.study())
                    + column.help()
                    + column.isRequired(session.study()))
        .toList();
  }

  private void reflowSoon() {
    if (!needsReflow) {
      needsReflow = true;
      Ui.later(
          () -> {
            needsReflow = false;
            if (!scroller.content().isDisposed()) {
              scroller.reflow();
            }
          });
    }
  }
}
