package org.millwright.workbench.ui;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.millwright.report.Verdict;

/** A tinted strip across a page, with news and the buttons that answer it. */
public final class Banner {
  /** A button of a banner. */
  public record Answer(String text, Runnable action) {}

  private final Composite strip;
  private String shown = "";

  /** Creates it hidden, in a page with a grid layout. */
  public Banner(Composite page) {
    strip =
        Look.style(
            new Composite(page, SWT.NONE),
            styled -> styled.setBackground(Look.wash(Verdict.Tone.FAIR)));
    Widgets.across().applyTo(strip);
    Widgets.show(strip, false);
  }

  /** Shows news. */
  public void show(String news, List<Answer> answers) {
    if (news.equals(shown)) {
      return;
    }
    shown = news;
    Widgets.clear(strip);
    GridLayoutFactory.fillDefaults()
        .numColumns(2 + answers.size())
        .margins(10, 3)
        .spacing(8, 0)
        .applyTo(strip);
    Widgets.label(strip, "").setImage(Icon.WARNING.image());
    Widgets.across().applyTo(Widgets.label(strip, news));
    // An answer may dispose of its own button.
    answers.forEach(
        answer -> Widgets.button(strip, answer.text(), () -> Ui.later(answer.action())));
    Widgets.show(strip, true);
    strip.getParent().layout(true, true);
  }

  /** Says that a run no longer answers the study, or else hides. */
  public void warnIfOutdated(boolean isOutdated) {
    if (isOutdated) {
      show(
          Nls.outOfDateStudy,
          List.of(new Answer(Nls.optimiseAgain, () -> Commands.run("optimise"))));
    } else {
      hide();
    }
  }

  /** Hides it. */
  public void hide() {
    shown = "";
    Widgets.show(strip, false);
  }
}
