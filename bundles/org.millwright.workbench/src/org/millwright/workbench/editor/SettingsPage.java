package org.millwright.workbench.editor;

import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.millwright.model.uses.UsedFiles;
import org.millwright.model.value.Names;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.form.ElementForm;
import org.millwright.workbench.session.Location;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.Widgets;

/** The Settings page. */
public final class SettingsPage implements EditorPage, PageRoles.Locating {
  /** Gives every study the page. */
  public static final class Provider implements PageProvider {
    @Override
    public EditorPage create(Composite parent, OpenStudy study) {
      return new SettingsPage(parent, StudySession.of(study));
    }
  }

  private final ElementForm form;

  private SettingsPage(Composite page, StudySession session) {
    Label shared = Widgets.note(page, "");
    Widgets.across().indent(20, 12).applyTo(shared);
    Runnable refresh =
        () -> {
          List<String> files =
              UsedFiles.sources(session.study()).stream()
                  .map(path -> String.valueOf(path.getFileName()))
                  .toList();
          shared.setText(Texts.literal(NLS.bind(Nls.thisStudyTakesWhat, Names.list(files))));
          Widgets.show(shared, !files.isEmpty());
        };
    session.history().changed().connect(page, refresh);
    refresh.run();
    form = new ElementForm(page, session, true);
  }

  @Override
  public void focus() {
    form.focus("");
  }

  @Override
  public void goTo(Location location) {
    form.focus(location.column());
  }
}
