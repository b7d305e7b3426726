package org.millwright.workbench.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.millwright.optimise.ValidStudy;
import org.millwright.report.Report;
import org.millwright.report.chart.Palette;
import org.millwright.report.chart.SliceChart;
import org.millwright.report.chart.Solid;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.session.StudySession;
import org.millwright.workbench.ui.Bitmaps;
import org.millwright.workbench.ui.Deferred;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Widgets;

/** The page of plans and sections, with a slider that moves the cut through the body. */
public final class SolidPage implements EditorPage {
  /** Gives the page to a study whose kind has such a body. */
  public static final class Provider implements PageProvider {
    @Override
    public Optional<String> title(OpenStudy study, String label) {
      return StudySession.of(study)
          .kind()
          .solid()
          .filter(any -> StudySession.of(study).canBeSolved());
    }

    @Override
    public EditorPage create(Composite parent, OpenStudy study) {
      return new SolidPage(parent, StudySession.of(study));
    }
  }

  private static final int MARGIN = 12;

  private final StudySession session;
  private final Composite content;
  private final Combo view;
  private final Combo layer;
  private final Scale slider;
  private final CLabel caption;
  private final Canvas canvas;
  private final EmptyState empty;
  private final Deferred fresh;
  private Optional<Solid> solid = Optional.empty();

  private SolidPage(Composite page, StudySession session) {
    this.session = session;
    content = Widgets.page(page);
    Widgets.filling().applyTo(content);
    Composite bar = Widgets.bar(content, 4);
    view = Widgets.combo(bar, SWT.READ_ONLY);
    view.setItems(Nls.sectionSouthToNorth, Nls.sectionWestToEast, Nls.plan);
    view.select(1);
    view.addListener(SWT.Selection, event -> centre());
    layer = Widgets.combo(bar, SWT.READ_ONLY);
    layer.addListener(SWT.Selection, event -> redraw());
    slider = Look.ink(new Scale(bar, SWT.HORIZONTAL), Palette::ink);
    Widgets.across().applyTo(slider);
    slider.setPageIncrement(1);
    slider.addListener(SWT.Selection, event -> redraw());
    caption = Widgets.line(bar, Palette::ink);
    GridDataFactory.swtDefaults().hint(Look.scaled(210), SWT.DEFAULT).applyTo(caption);
    canvas = Look.ink(new Canvas(content, SWT.DOUBLE_BUFFERED), Palette::ink);
    Widgets.filling().applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> slice().ifPresent(shown -> paint(shown, event.gc)));
    empty = new EmptyState(page, Icon.PACKED);
    fresh = new Deferred(page, this::refresh);
    session.checker().changed().connect(page, fresh::request);
    session.runs().changed().connect(page, fresh::request);
  }

  /** Returns what is shown. */
  public Optional<SliceChart> slice() {
    return solid.map(
        body ->
            new SliceChart(
                body,
                view.getSelectionIndex(),
                Math.min(
                    slider.getSelection(), body.axes().get(view.getSelectionIndex()).count() - 1),
                layer.getSelectionIndex()));
  }

  @Override
  public void shown() {
    fresh.catchUp();
  }

  @Override
  public void focus() {
    Widgets.focus(slider);
  }

  /** A result adds its own layers, of which the last is shown first. */
  private void refresh() {
    Optional<List<Solid.Axis>> before = solid.map(Solid::axes);
    solid =
        session
            .answer()
            .flatMap(Report::solid)
            .or(() -> session.checker().valid().flatMap(ValidStudy::solid));
    if (solid.isEmpty()) {
      empty.replace(content, Nls.thereIsNothingTo, Nls.plansAndSectionsAppear);
      return;
    }
    List<String> labels = solid.get().layers().stream().map(Solid.Layer::label).toList();
    if (!labels.equals(List.of(layer.getItems()))) {
      layer.setItems(labels.toArray(String[]::new));
      layer.select(session.answer().isPresent() ? labels.size() - 1 : 0);
      layer.requestLayout();
    }
    empty.giveWayTo(content);
    if (!before.equals(solid.map(Solid::axes))) {
      centre();
    }
    redraw();
  }

  private void centre() {
    solid.ifPresent(
        body -> {
          slider.setMaximum(Math.max(1, body.axes().get(view.getSelectionIndex()).count() - 1));
          slider.setSelection(body.focus().get(view.getSelectionIndex()));
        });
    redraw();
  }

  private void redraw() {
    caption.setText(slice().map(SliceChart::title).orElse(""));
    canvas.redraw();
  }

  private void paint(SliceChart shown, GC gc) {
    Rectangle area = canvas.getClientArea();
    int width = Math.max(1, area.width - 2 * MARGIN);
    int height = Math.max(1, area.height - 2 * MARGIN);
    double scale = Look.scaled(1000) / 1000.0;
    Image image =
        Bitmaps.paint(
            width,
            height,
            graphics -> {
              graphics.setColor(Look.palette().paper());
              graphics.fillRect(0, 0, width, height);
              graphics.scale(scale, scale);
              shown.paint(graphics, (int) (width / scale), (int) (height / scale), Look.palette());
            });
    gc.drawImage(image, MARGIN, MARGIN);
    image.dispose();
  }
}
