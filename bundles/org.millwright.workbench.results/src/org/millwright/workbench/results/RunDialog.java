package org.millwright.workbench.results;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.millwright.optimise.run.Presentation;
import org.millwright.workbench.form.FormDialog;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.Runs;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Widgets;

/** Asks for the name of a run, and for a note on it. */
final class RunDialog extends FormDialog {
  private final Runs runs;
  private final Run run;
  private Text name;
  private Text note;

  RunDialog(Runs runs, Run run) {
    super(
        Nls.nameRun,
        run.header().method() + ", " + Presentation.words(run.header().date()),
        Nls.ok);
    this.runs = runs;
    this.run = run;
  }

  @Override
  protected void fill(Composite form) {
    name = field(form, Nls.nameLabel, run.header().name());
    name.setMessage(run.name());
    Label label = new Label(form, SWT.NONE);
    label.setText(Nls.note);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    note = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    note.setText(run.header().note());
    note.addListener(SWT.Traverse, key -> key.doit |= key.keyCode == SWT.TAB);
    Widgets.filling().hint(0, Look.scaled(90)).applyTo(note);
  }

  @Override
  protected void okPressed() {
    runs.relabel(run, name.getText().strip(), note.getText().strip());
    super.okPressed();
  }
}
