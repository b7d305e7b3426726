package org.millwright.workbench.ui;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.millwright.report.chart.Palette;

/** A page that scrolls down, and whose content wraps to its width. */
public final class Scroller {
  private final ScrolledComposite frame;
  private final Composite content;

  /** Creates the page, with this layout for its content. */
  public Scroller(Composite parent, GridLayoutFactory layout) {
    frame = Look.ink(new ScrolledComposite(parent, SWT.V_SCROLL), Palette::ink);
    Widgets.filling().applyTo(frame);
    content = Widgets.panel(frame, layout);
    frame.setContent(content);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    frame.setShowFocusedControl(true);
    frame.getVerticalBar().setIncrement(16);
    frame.addListener(SWT.Resize, event -> reflow());
  }

  /** Returns the parent of the content. */
  public Composite content() {
    return content;
  }

  /** Lays the content out again after it has changed. */
  public void reflow() {
    int width = frame.getClientArea().width;
    if (width > 0) {
      frame.setMinHeight(content.computeSize(width, SWT.DEFAULT, true).y);
      content.layout(true, true);
    }
  }
}
