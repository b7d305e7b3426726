package org.millwright.workbench.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.millwright.diagram.Choice;
import org.millwright.diagram.Diagram;
import org.millwright.diagram.Tool;
import org.millwright.workbench.ui.Bitmaps;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Ui;
import org.millwright.workbench.ui.Widgets;

/** The strip beside a diagram: its tools, the kind's choices, and the commands for the view. */
final class PalettePane {
  private static final int WIDTH = 164;

  private final DiagramCanvas canvas;
  private final DiagramModel model;
  private final Composite pane;
  private final Composite tools;
  private final List<ToolItem> radios = new ArrayList<>();
  private final Composite choices;
  private final ToolItem pointer;
  private final ToolItem connect;
  private List<String> nouns = List.of();
  private List<Choice> shownChoices = List.of();

  /** Fills a composite, which has a grid layout. */
  PalettePane(Composite pane, DiagramCanvas canvas, DiagramModel model, Runnable export) {
    this.pane = pane;
    this.canvas = canvas;
    this.model = model;
    GridDataFactory.fillDefaults().hint(Look.scaled(WIDTH), 0).applyTo(pane);
    Widgets.note(pane, Nls.palette);
    tools = Widgets.panel(pane, GridLayoutFactory.fillDefaults().spacing(0, 0));
    pointer =
        radio(
            Icon.POINTER.image(),
            Nls.select,
            Nls.dragBoxToMove,
            () -> canvas.mouse().use(Optional.empty(), false));
    connect =
        radio(
            Icon.CONNECT.image(),
            Nls.connect,
            Nls.dragFromOneBox,
            () -> canvas.mouse().use(Optional.empty(), true));
    choices = Widgets.panel(pane, GridLayoutFactory.fillDefaults().spacing(0, 2));
    Widgets.filling().applyTo(choices);

    Widgets.tool(
        Widgets.toolBar(pane),
        Icon.LAYOUT,
        Nls.layOut,
        Nls.arrangeAllBoxesAutomatically,
        () -> {
          canvas.viewport().setAutomatic(true);
          model.layOut();
        });
    Widgets.tool(Widgets.toolBar(pane), Icon.EXPORT, Nls.export, Nls.saveDiagramAsSvg, export);
    ToolBar zoom = Widgets.toolBar(pane);
    Widgets.tool(
        zoom,
        Icon.ZOOM_OUT,
        "",
        Nls.zoomOutCtrlAnd,
        () -> canvas.viewport().zoomBy(1 / Viewport.ZOOM_STEP));
    Widgets.tool(
        zoom,
        Icon.ZOOM_IN,
        "",
        Nls.zoomInCtrlAnd,
        () -> canvas.viewport().zoomBy(Viewport.ZOOM_STEP));
    Widgets.tool(zoom, Icon.FIT, "", Nls.showWholeDiagramCtrl, () -> canvas.viewport().fit());
  }

  /** Keeps the strip in step with the diagram. */
  void follow() {
    canvas.mouse().toolChanged().connect(pane, () -> press(pointer));
    model.changed().connect(pane, this::refresh);
    press(pointer);
  }

  private void refresh() {
    Diagram diagram = model.scene().diagram();
    Widgets.show(connect.getParent(), diagram.offersConnections());
    List<String> offered = diagram.tools().stream().map(Tool::noun).toList();
    if (!offered.equals(nouns)) {
      nouns = offered;
      List<ToolItem> makers = radios.subList(2, radios.size());
      makers.forEach(item -> item.getParent().dispose());
      makers.clear();
      for (Tool maker : diagram.tools()) {
        String noun = maker.noun();
        radio(
            maker
                .symbol()
                .map(symbol -> Bitmaps.of(symbol, maker.colour()))
                .orElseGet(Icon.ADD::image),
            noun,
            Nls.chooseThisThenClick,
            () ->
                canvas
                    .mouse()
                    .use(
                        model.scene().diagram().tools().stream()
                            .filter(tool -> tool.noun().equals(noun))
                            .findFirst(),
                        false));
      }
      pane.layout(true, true);
    }
    if (!diagram.choices().equals(shownChoices)) {
      shownChoices = diagram.choices();
      Widgets.clear(choices);
      shownChoices.forEach(this::offer);
      choices.layout();
    }
  }

  private void offer(Choice choice) {
    GridDataFactory.swtDefaults().indent(0, 6).applyTo(Widgets.note(choices, choice.label()));
    Combo combo = Widgets.combo(choices, SWT.READ_ONLY);
    Widgets.across().applyTo(combo);
    combo.setItems(choice.options().toArray(String[]::new));
    combo.setText(choice.chosen());
    combo.addListener(
        SWT.Selection,
        event -> {
          Choice chosen = new Choice(choice.label(), choice.options(), combo.getText());
          canvas.viewport().setAutomatic(true);
          // Choosing replaces this very drop-down.
          Ui.later(() -> model.choose(chosen));
        });
  }

  /** Each has a tool bar of its own, since GTK does not align the items of an upright one. */
  private ToolItem radio(Image icon, String text, String tip, Runnable taking) {
    ToolItem item = new ToolItem(Widgets.toolBar(tools), SWT.CHECK);
    radios.add(item);
    item.setImage(icon);
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          press(item);
          taking.run();
          canvas.forceFocus();
        });
    return item;
  }

  private void press(ToolItem pressed) {
    radios.forEach(item -> item.setSelection(item == pressed));
  }
}
