package org.millwright.workbench.start;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.editor.Editors;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.ui.Commands;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Scroller;
import org.millwright.workbench.ui.Texts;
import org.millwright.workbench.ui.TitledInput;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The welcome page: the examples, the ways to begin, and the studies that were used last. */
public final class WelcomeEditor extends EditorPart {
  private static final String ID = "org.millwright.workbench.welcome";
  private static final IEditorInput INPUT = new TitledInput(Nls.welcome);

  private Scroller scroller;
  private Composite recent;

  /** Opens the page, or turns to it. */
  public static void open() {
    try {
      Ui.page().openEditor(INPUT, ID);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    scroller =
        new Scroller(
            Widgets.page(parent), GridLayoutFactory.fillDefaults().margins(32, 22).spacing(0, 8));
    Composite head =
        Widgets.panel(
            scroller.content(), GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2));
    Label logo = Widgets.label(head, "");
    logo.setImage(Icon.logo());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.END)
        .grab(false, true)
        .applyTo(Widgets.heading(head, "Millwright", 10));
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .grab(false, true)
        .applyTo(Widgets.note(head, Nls.describeYourPlantPress));
    Composite examples = section(Nls.tryExample, 3);
    Composite begin = section(Nls.startYourOwn, 3);
    Card.add(
        begin, Icon.NEW.image(), Nls.newStudy, Nls.beginWithSmallSample, () -> Commands.run("new"));
    Card.add(begin, Icon.FOLDER.image(), Nls.open, Nls.goOnWithStudy, () -> Commands.run("open"));
    Card.add(
        begin,
        Icon.IMPORT.image(),
        Nls.importLabel,
        Nls.bringInWorkbookOr,
        () -> Commands.run("import"));
    recent = Widgets.panel(scroller.content(), GridLayoutFactory.fillDefaults().spacing(0, 4));
    Widgets.across().indent(0, 12).applyTo(recent);
    Folders.CHANGED.connect(recent, () -> Ui.later(this::listRecent));
    listRecent();
    // Reading the examples loads every kind, which the window need not wait for.
    Ui.job(
            Nls.readingExamples,
            () -> {
              List<Example> all = Example.all();
              Ui.later(() -> offer(all, examples));
            })
        .schedule();
  }

  @Override
  public void setFocus() {
    scroller.content().forceFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    /* It is never dirty. */
  }

  @Override
  public void doSaveAs() {
    /* It is never allowed. */
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  private Composite section(String title, int columns) {
    GridDataFactory.swtDefaults()
        .indent(0, 12)
        .applyTo(Widgets.heading(scroller.content(), title, 1));
    Composite cards =
        Widgets.panel(
            scroller.content(),
            GridLayoutFactory.fillDefaults().numColumns(columns).equalWidth(true).spacing(10, 10));
    Widgets.across().applyTo(cards);
    return cards;
  }

  private void offer(List<Example> examples, Composite cards) {
    if (!cards.isDisposed()) {
      examples.forEach(
          example ->
              Card.add(
                  cards,
                  Icon.of(example.kind()),
                  example.title(),
                  example.summary(),
                  () -> Editors.open(example.path())));
      if (examples.isEmpty()) {
        Widgets.note(cards, NLS.bind(Nls.thereAreNoneIn, Folders.examples()));
      }
      scroller.reflow();
    }
  }

  private void listRecent() {
    if (!recent.isDisposed()) {
      Widgets.clear(recent);
      List<Path> files = Folders.recent();
      if (!files.isEmpty()) {
        Widgets.heading(recent, Nls.recent, 1);
      }
      for (Path file : files) {
        Link link =
            Look.style(
                new Link(recent, SWT.NONE),
                styled -> {
                  styled.setBackground(Look.colour(Palette::paper));
                  styled.setForeground(Look.colour(Palette::faintInk));
                  styled.setLinkForeground(Look.colour(Palette::accent));
                });
        link.setText(
            "<a>"
                + Texts.literal(String.valueOf(file.getFileName()))
                + "</a>   "
                + Texts.literal(String.valueOf(file.getParent())));
        link.addListener(SWT.Selection, event -> Editors.open(file));
      }
      scroller.reflow();
    }
  }
}
