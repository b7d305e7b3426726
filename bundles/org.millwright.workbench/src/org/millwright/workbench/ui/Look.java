package org.millwright.workbench.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.millwright.report.Verdict;
import org.millwright.report.chart.Palette;

/** The colours and fonts of the workbench's own pages, in the light or the dark theme. */
@SuppressWarnings("restriction") // The platform has no other way to read or change its theme.
public final class Look {
  /** Fires when the theme has changed. */
  public static final Signal CHANGED = new Signal();

  private static final String LIGHT_THEME = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK_THEME = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String CSS_DISABLED = "org.eclipse.e4.ui.css.disabled";

  private static final double USUAL_LINE_HEIGHT = 17;

  private Look() {}

  /** Tells whether the theme is the dark one. */
  public static boolean isDark() {
    return themes()
        .map(IThemeEngine::getActiveTheme)
        .filter(theme -> theme.getId().startsWith(DARK_THEME))
        .isPresent();
  }

  /** Changes the theme, for later starts too. */
  public static void setDark(boolean isDark) {
    themes().ifPresent(engine -> engine.setTheme(isDark ? DARK_THEME : LIGHT_THEME, true));
    CHANGED.fire();
  }

  /** Returns the colours of the theme. */
  public static Palette palette() {
    return isDark() ? Palette.DARK : Palette.LIGHT;
  }

  /** Returns one colour of the theme. */
  public static Color colour(Function<Palette, java.awt.Color> role) {
    java.awt.Color colour = role.apply(palette());
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }

  /** Returns the background for news of some tone. */
  public static Color wash(Verdict.Tone tone) {
    return colour(palette -> palette.tint(palette.colour(tone), 0.16));
  }

  /** Returns the background of what is selected. */
  public static Color selection() {
    return colour(palette -> palette.tint(palette.accent(), 0.16));
  }

  /** Returns the font of ordinary text. */
  public static Font plain() {
    return JFaceResources.getDialogFont();
  }

  /** Returns how much larger than usual text is. At 150 %, GTK enlarges text and nothing else. */
  public static double textScale() {
    GC gc = new GC(Display.getCurrent());
    gc.setFont(plain());
    int height = gc.getFontMetrics().getHeight();
    gc.dispose();
    return Math.max(1, height / USUAL_LINE_HEIGHT);
  }

  /** Returns a length that grows with the text. */
  public static int scaled(int pixels) {
    return (int) Math.round(pixels * textScale());
  }

  /** Returns the bold font, larger by so many points. */
  public static Font bold(int larger) {
    String key = "org.millwright.bold" + larger;
    if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
      JFaceResources.getFontRegistry()
          .put(
              key,
              FontDescriptor.createFrom(plain())
                  .setStyle(SWT.BOLD)
                  .increaseHeight(larger)
                  .getFontData());
    }
    return JFaceResources.getFontRegistry().get(key);
  }

  /**
   * Keeps the platform's style sheets off a control, and styles it now and when the theme changes.
   */
  public static <C extends Control> C style(C control, Consumer<C> styling) {
    control.setData(CSS_DISABLED, Boolean.TRUE);
    styling.accept(control);
    CHANGED.connect(
        control,
        () -> {
          styling.accept(control);
          control.redraw();
        });
    return control;
  }

  /** Gives a control the background of its parent, and ink of one role. */
  public static <C extends Control> C ink(C control, Function<Palette, java.awt.Color> role) {
    return style(
        control,
        styled -> {
          styled.setBackground(styled.getParent().getBackground());
          styled.setForeground(colour(role));
        });
  }

  /** Keeps the style sheets off the children of a control, present and future. */
  public static void shieldChildren(Composite parent) {
    Listener shield =
        event -> {
          if (event.widget instanceof Control child && child.getParent() == parent) {
            child.setData(CSS_DISABLED, Boolean.TRUE);
          }
        };
    parent.getDisplay().addFilter(SWT.Skin, shield);
    parent.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Skin, shield));
  }

  private static Optional<IThemeEngine> themes() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }
}
