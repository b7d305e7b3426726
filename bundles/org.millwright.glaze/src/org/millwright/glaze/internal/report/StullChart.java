package org.millwright.glaze.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.glaze.Aim;
import org.millwright.glaze.internal.chemistry.Melt;
import org.millwright.glaze.internal.chemistry.StullRegion;
import org.millwright.report.Block;
import org.millwright.report.ReportBuilder;
import org.millwright.report.chart.XyChart;
import org.millwright.report.chart.XyChart.Point;
import org.millwright.report.chart.XyChart.Series;

/** Places the target and the recipes on Stull's map of alumina against silica. */
final class StullChart {
  private static final List<XyChart.Caption> NAMES =
      List.of(
          name("unfused", 1.1, 0.8),
          name("matte", 2.2, 0.68),
          name("semi-matte", 3.85, 0.87),
          name("bright", 5.6, 0.8),
          name("underfired", 6, 0.2));

  /** The corners of the crazed region that are on the chart's own edge. */
  private static final int ON_THE_FRAME = 2;

  private StullChart() {}

  static void addTo(ReportBuilder report, Melt melt, Optional<Melt> today) {
    if (!melt.hasFormula()) {
      return;
    }
    List<Series> marks = new ArrayList<>(List.of(mark("This recipe", melt)));
    today.filter(Melt::hasFormula).ifPresent(current -> marks.add(mark("Today's recipe", current)));
    if (target(melt, "SiO2") > 0) {
      marks.add(Series.marker("Target", target(melt, "SiO2"), target(melt, "Al2O3")));
    }
    report.section("Stull chart", of(marks, List.of()));
  }

  /** Returns the map with some marks and words on it. */
  static Block of(List<Series> marks, List<XyChart.Caption> words) {
    List<Series> series =
        Stream.of(StullRegion.values())
            .filter(region -> region != StullRegion.CRAZED)
            .map(region -> new Series(region.word(), XyChart.Style.GUIDE, region.outline()))
            .collect(Collectors.toCollection(ArrayList::new));
    series.addAll(marks);
    List<Point> crazed = StullRegion.CRAZED.outline();
    series.add(
        new Series(
            "Crazed below and left of this",
            XyChart.Style.THIN_LINE,
            crazed.subList(ON_THE_FRAME, crazed.size() - ON_THE_FRAME)));
    return new Block.Illustration(
        "The regions are those that Stull found with 0.3 K2O and 0.7 CaO at cone 11. Other fluxes and firings move them.",
        new XyChart(
            "SiO2 in the unity formula",
            "Al2O3 in the unity formula",
            series,
            Stream.concat(NAMES.stream(), words.stream()).toList()));
  }

  private static XyChart.Caption name(String text, double silica, double alumina) {
    return new XyChart.Caption(text, new Point(silica, alumina));
  }

  private static Series mark(String name, Melt melt) {
    return new Series(name, XyChart.Style.MARKERS, List.of(StullRegion.place(melt)));
  }

  private static double target(Melt melt, String oxide) {
    return melt.problem().aims().stream()
        .filter(aim -> aim.name().equals(oxide))
        .mapToDouble(Aim::target)
        .sum();
  }
}
