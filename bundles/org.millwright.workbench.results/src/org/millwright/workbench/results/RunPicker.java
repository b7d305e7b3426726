package org.millwright.workbench.results;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.millwright.workbench.session.Run;
import org.millwright.workbench.session.Runs;
import org.millwright.workbench.ui.Widgets;

/** The two drop-downs of the Results page: the run to show, and what to compare it with. */
final class RunPicker {
  private static final int MOST_SIDE_BY_SIDE = 6;

  /** An entry of the second drop-down, with the runs that it compares. */
  private record Option(String label, List<Run> runs) {}

  private final Runs runs;
  private final Combo shown;
  private final Combo compared;
  private List<Run> listed = List.of();
  private List<Option> options = List.of();

  RunPicker(Composite bar, Runs runs) {
    this.runs = runs;
    shown = Widgets.combo(bar, SWT.READ_ONLY);
    compared = Widgets.combo(bar, SWT.READ_ONLY);
    Widgets.across().applyTo(shown);
    Widgets.across().hint(0, SWT.DEFAULT).applyTo(compared);
    shown.addListener(SWT.Selection, event -> runs.show(listed.get(shown.getSelectionIndex())));
    compared.addListener(
        SWT.Selection,
        event ->
            runs.shown()
                .ifPresent(
                    front ->
                        runs.compare(options.get(compared.getSelectionIndex()).runs(), front)));
  }

  /** The latest run comes first. */
  void refresh() {
    List<Run> all = runs.all();
    listed = new ArrayList<>(all);
    Collections.reverse(listed);
    fill(
        shown,
        listed.stream()
            .map(
                run ->
                    run.name()
                        + " · "
                        + DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH)
                            .withZone(ZoneId.systemDefault())
                            .format(run.header().date())
                        + " · "
                        + run.header().method()
                        + (runs.isUpToDate(run) ? "" : Nls.outOfDate))
            .toList(),
        runs.shown().map(listed::indexOf).orElse(-1));
    options =
        Stream.of(
                Stream.of(new Option(Nls.noComparison, List.of())),
                Stream.of(new Option(Nls.compareScenarios, runs.ofScenarios()))
                    .filter(option -> !option.runs().isEmpty()),
                runs.shown().stream()
                    .flatMap(
                        front ->
                            listed.stream()
                                .filter(other -> other != front)
                                .map(
                                    other ->
                                        new Option(
                                            NLS.bind(Nls.compareWithNamed, other.name()),
                                            List.of(other, front)))),
                Stream.of(
                        new Option(
                            Nls.compareLatestRuns,
                            all.subList(Math.max(0, all.size() - MOST_SIDE_BY_SIDE), all.size())))
                    .filter(any -> all.size() > 2))
            .flatMap(each -> each)
            .toList();
    fill(
        compared,
        options.stream().map(Option::label).toList(),
        options.stream().map(Option::runs).toList().indexOf(runs.compared()));
  }

  private static void fill(Combo combo, List<String> items, int chosen) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (chosen < 0) {
      combo.deselectAll();
    } else {
      combo.select(chosen);
    }
  }
}
