package org.millwright.workbench.views;

import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.millwright.model.core.Element;
import org.millwright.model.value.Names;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.editor.StudyEditor;
import org.millwright.workbench.form.ElementForm;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Widgets;

/** A form for the cells of the selected row, or else for the settings. */
public final class PropertiesView extends StudyView {
  /** The id of the view. */
  public static final String ID = "org.millwright.workbench.properties";

  /** Is called by the platform. */
  public PropertiesView() {
    super("Open a study and select a box or a row, to edit its figures here.");
  }

  @Override
  void fill(Composite page, StudyEditor editor) {
    StudySession session = editor.session();
    CLabel title = Widgets.line(Widgets.bar(page, 1), Palette::ink);
    title.setFont(Look.bold(0));
    ElementForm form = new ElementForm(page, session, false);
    Runnable refresh =
        () -> {
          Element shown =
              session.selection().elements().stream().findFirst().orElse(session.study());
          title.setText(
              Texts.literal(
                  session
                      .schema()
                      .tableOf(shown)
                      .map(
                          table ->
                              Names.label(table.name())
                                  + ": "
                                  + String.join(" · ", table.key(shown)))
                      .orElse("Settings")));
          form.show(shown);
        };
    session.selection().changed().connect(page, refresh);
    session.history().changed().connect(page, refresh);
    refresh.run();
  }
}
