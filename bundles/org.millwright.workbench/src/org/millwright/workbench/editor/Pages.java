package org.millwright.workbench.editor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.millwright.diagram.DiagramKind;
import org.millwright.diagram.GanttKind;
import org.millwright.model.value.Names;
import org.millwright.report.chart.Palette;
import org.millwright.workbench.diagram.DiagramPage;
import org.millwright.workbench.form.ElementForm;
import org.millwright.workbench.gantt.GanttPage;
import org.millwright.workbench.grid.TablesPage;
import org.millwright.workbench.results.AdjustPage;
import org.millwright.workbench.results.DialPage;
import org.millwright.workbench.results.PackedPage;
import org.millwright.workbench.results.ResultsPage;
import org.millwright.workbench.session.Location;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.EditorPage;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The tabs of a study editor. A page is built when it is first needed. */
public final class Pages {
  /** The pages, in their order. Only some kinds have a packed table, a Gantt chart or a dial. */
  public enum Name {
    DIAGRAM,
    SETTINGS,
    TABLES,
    PACKED,
    GANTT,
    RESULTS,
    DIAL,
    ADJUST;

    private Icon icon() {
      return this == TABLES ? Icon.TABLE : Icon.valueOf(name());
    }
  }

  private final StudySession session;
  private final CTabFolder folder;
  private final List<Name> names;
  private Optional<DiagramKind> kind = Optional.empty();
  private String whyNoDiagram = "Its plug-in describes none.";
  private final Map<Name, EditorPage> built = new EnumMap<>(Name.class);

  Pages(Composite parent, StudySession session) {
    this.session = session;
    folder =
        Look.style(
            new CTabFolder(parent, SWT.TOP | SWT.FLAT),
            tabs -> {
              tabs.setBackground(Look.colour(Palette::wash));
              tabs.setForeground(Look.colour(Palette::faintInk));
              tabs.setSelectionBackground(Look.colour(Palette::paper));
              tabs.setSelectionForeground(Look.colour(Palette::ink));
            });
    folder.setTabHeight(Look.scaled(28));
    // The style sheets fail on a tool bar whose parent they may not see, and the folder makes its
    // own.
    Look.shieldChildren(folder);
    Widgets.filling().applyTo(folder);
    try {
      kind = DiagramKind.of(session.schema().kind());
    } catch (CoreException e) {
      whyNoDiagram = e.getMessage();
    }
    names = Arrays.stream(Name.values()).filter(name -> title(name).isPresent()).toList();
    for (Name name : names) {
      CTabItem tab = new CTabItem(folder, SWT.NONE);
      tab.setText(title(name).orElseThrow() + "  ");
      tab.setImage(name.icon().image());
      tab.setControl(Widgets.page(folder));
    }
    folder.addListener(
        SWT.Selection,
        event -> {
          show(current());
          Ui.later(this::focus);
        });
    // A run with no answer draws nothing on the diagram, and its report says why.
    session
        .runs()
        .changed()
        .connect(
            folder,
            () -> {
              if ((current() == Name.DIAGRAM || current() == Name.GANTT)
                  && session.runs().shown().filter(Run::hasDecisions).isEmpty()) {
                show(Name.RESULTS);
              }
            });
    show(Name.DIAGRAM);
    if (diagram().isEmpty()) {
      show(Name.TABLES);
    }
  }

  /** Returns the pages that this study has. */
  public List<Name> names() {
    return names;
  }

  /** Returns the page in front. */
  public Name current() {
    return names.get(folder.getSelectionIndex());
  }

  /** Turns to a page. */
  public void show(Name name) {
    session.typist().settle();
    EditorPage page = page(name);
    folder.setSelection(names.indexOf(name));
    page.shown();
    // With the keyboard left in a hidden page, no shortcut would work.
    if (folder.isVisible()) {
      focus();
    }
  }

  /** Puts the cursor on a cell, a table or a setting. */
  public void goTo(Location location) {
    if (location.table().isPresent()) {
      show(Name.TABLES);
      ((TablesPage) page(Name.TABLES)).goTo(location);
    } else if (session.schema().packedTables().stream()
        .anyMatch(table -> table.name().equals(location.column()))) {
      show(Name.PACKED);
    } else {
      show(Name.SETTINGS);
      ((SettingsPage) page(Name.SETTINGS)).form().focus(location.column());
    }
  }

  /** Returns the Diagram page, if the kind has a picture. */
  public Optional<DiagramPage> diagram() {
    return page(Name.DIAGRAM) instanceof DiagramPage page ? Optional.of(page) : Optional.empty();
  }

  /** Returns the Results page. */
  public ResultsPage results() {
    return (ResultsPage) page(Name.RESULTS);
  }

  /** Returns a page that this study has. */
  public <P extends EditorPage> P page(Name name, Class<P> type) {
    return type.cast(page(name));
  }

  void focus() {
    if (!folder.isDisposed() && !session.typist().isTyping()) {
      page(current()).focus();
      if (folder.getDisplay().getFocusControl() == null) {
        folder.forceFocus();
      }
    }
  }

  private Optional<String> title(Name name) {
    Optional<String> own = Optional.of(Names.label(name.name().toLowerCase(Locale.ROOT)));
    return switch (name) {
      case PACKED ->
          session.schema().packedTables().stream()
              .findFirst()
              .map(table -> Names.label(table.name()));
      case GANTT -> own.filter(any -> kind.filter(GanttKind.class::isInstance).isPresent());
      case DIAL -> session.kind().dial();
      case DIAGRAM, SETTINGS, TABLES, RESULTS, ADJUST -> own;
    };
  }

  private EditorPage page(Name name) {
    if (!built.containsKey(name)) {
      Composite page = (Composite) folder.getItem(names.indexOf(name)).getControl();
      built.put(
          name,
          switch (name) {
            case DIAGRAM -> createDiagram(page);
            case SETTINGS -> new SettingsPage(new ElementForm(page, session, true));
            case TABLES -> new TablesPage(page, session);
            case GANTT -> new GanttPage(page, session, (GanttKind) kind.orElseThrow());
            case PACKED -> new PackedPage(page, session, session.schema().packedTables().get(0));
            case DIAL -> new DialPage(page, session);
            case RESULTS -> new ResultsPage(page, session);
            case ADJUST -> new AdjustPage(page, session);
          });
      page.layout(true, true);
    }
    return built.get(name);
  }

  private EditorPage createDiagram(Composite page) {
    if (kind.isPresent()) {
      return new DiagramPage(page, session, kind.get());
    }
    new EmptyState(page, Icon.DIAGRAM)
        .replace(
            Widgets.page(page),
            "This kind of study has no diagram",
            whyNoDiagram + " Edit it on the Settings and Tables pages.");
    return page::setFocus;
  }

  private record SettingsPage(ElementForm form) implements EditorPage {
    @Override
    public void focus() {
      form.focus("");
    }
  }
}
