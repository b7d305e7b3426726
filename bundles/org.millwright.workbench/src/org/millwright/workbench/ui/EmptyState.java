package org.millwright.workbench.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Says why a page has nothing to show, and what to do about it. */
public final class EmptyState {
  private final Composite panel;
  private final Label title;
  private final Label advice;

  /** Creates it hidden, in a page with a grid layout. */
  public EmptyState(Composite parent, Icon icon) {
    panel = Widgets.panel(parent, GridLayoutFactory.fillDefaults().margins(16, 8));
    Widgets.filling().applyTo(panel);
    Label picture = Widgets.label(panel, "");
    picture.setImage(icon.image());
    GridDataFactory.fillDefaults().align(SWT.CENTER, SWT.END).grab(true, true).applyTo(picture);
    title = Widgets.heading(panel, "", 1);
    title.setAlignment(SWT.CENTER);
    Widgets.across().applyTo(title);
    advice = Widgets.note(panel, "");
    advice.setAlignment(SWT.CENTER);
    Widgets.across().grab(true, true).align(SWT.FILL, SWT.BEGINNING).applyTo(advice);
    Widgets.show(panel, false);
  }

  /** Shows it in place of the page's content. */
  public void replace(Control content, String heading, String text) {
    title.setText(Texts.literal(heading));
    advice.setText(Texts.literal(text));
    Widgets.show(content, false);
    Widgets.show(panel, true);
    panel.layout();
  }

  /** Hides it, and shows the page's content. */
  public void giveWayTo(Control content) {
    Widgets.show(panel, false);
    Widgets.show(content, true);
  }
}
