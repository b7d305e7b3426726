package org.millwright.report.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Stream;

/** Paints a {@link SawChart}. */
record SawPainter(SawChart chart, Graphics2D graphics, int width, Palette palette) {
  private static final int BAR_HEIGHT = 26;
  private static final int LINE_HEIGHT = 17;
  private static final int COLUMNS = 3;
  private static final int BOX = 12;
  private static final int BOX_PITCH = 17;
  private static final int HATCH = 6;
  private static final double NARROWEST_DIVIDED = 3;

  /** Up to so many bars get a box each; more get one for all. */
  private static final int MOST_BOXES = 30;

  static int height(SawChart chart) {
    return BAR_HEIGHT + LINE_HEIGHT * (rows(chart) + 1) + 12;
  }

  void paint() {
    graphics.setFont(ChartStyle.FONT);
    graphics.setColor(palette.ink());
    double scale = (width - 1) / chart.fullLength();
    double end = chart.length() * scale;
    double left = chart.trim() * scale;
    hatch(0, left);
    for (SawChart.Run run : chart.runs()) {
      left = paintRun(run, left, run.pitch() * scale, end);
    }
    hatch(left, end);
    graphics.draw(new Rectangle2D.Double(0.5, 0.5, end, BAR_HEIGHT));
    paintList();
    paintFoot();
  }

  private double paintRun(SawChart.Run run, double left, double each, double end) {
    FontMetrics metrics = graphics.getFontMetrics();
    boolean isDivided = each >= NARROWEST_DIVIDED;
    double step = isDivided ? each : each * run.count();
    Optional<String> label =
        Stream.of(run.name() + "  " + run.size(), run.size(), run.name())
            .map(text -> isDivided ? text : run.count() + " × " + text)
            .filter(text -> metrics.stringWidth(text) + 6 <= step)
            .findFirst();
    Path2D cuts = new Path2D.Double();
    for (long piece = 0; piece < (isDivided ? run.count() : 1); piece++) {
      double right = Math.min(end, left + (piece + 1) * step) + 0.5;
      cuts.moveTo(right, 0.5);
      cuts.lineTo(right, BAR_HEIGHT + 0.5);
      label.ifPresent(
          text ->
              graphics.drawString(
                  text,
                  (float) (right - (step + metrics.stringWidth(text)) / 2),
                  BAR_HEIGHT / 2f + 5));
    }
    graphics.draw(cuts);
    return Math.min(end, left + each * run.count());
  }

  /**
   * The lines are cut to size here, since a clip would cost each drawing a definition of its own.
   */
  private void hatch(double from, double to) {
    Path2D lines = new Path2D.Double();
    for (int line = 0; to - from > 0.5 && from - BAR_HEIGHT + line * HATCH < to; line++) {
      double foot = from - BAR_HEIGHT + line * HATCH;
      double first = Math.max(from, foot);
      double last = Math.min(to, foot + BAR_HEIGHT);
      lines.moveTo(first + 0.5, BAR_HEIGHT + 0.5 - (first - foot));
      lines.lineTo(last + 0.5, BAR_HEIGHT + 0.5 - (last - foot));
    }
    graphics.draw(lines);
  }

  private void paintList() {
    int rows = rows(chart);
    for (int index = 0; index < chart.runs().size(); index++) {
      SawChart.Run run = chart.runs().get(index);
      String text =
          ChartStyle.shortened(
              run.count() + " × " + run.size() + "  " + run.name(),
              graphics.getFontMetrics(),
              width / COLUMNS - 10);
      graphics.drawString(
          text, index / rows * (width / COLUMNS), BAR_HEIGHT + LINE_HEIGHT * (index % rows + 1));
    }
  }

  private void paintFoot() {
    int baseline = BAR_HEIGHT + LINE_HEIGHT * (rows(chart) + 1) + 3;
    int remarkWidth = graphics.getFontMetrics().stringWidth(chart.remark());
    graphics.drawString(chart.remark(), width - remarkWidth - 2, baseline);
    long boxes =
        chart.bars() <= Math.min(MOST_BOXES, (width - remarkWidth) / BOX_PITCH - 1)
            ? chart.bars()
            : 1;
    for (int box = 0; box < boxes; box++) {
      graphics.draw(new Rectangle2D.Double(0.5 + box * BOX_PITCH, baseline - BOX + 1.5, BOX, BOX));
    }
    if (boxes < chart.bars()) {
      graphics.drawString("all " + chart.bars() + " are cut", BOX_PITCH + 2, baseline);
    }
  }

  private static int rows(SawChart chart) {
    return Math.max(1, (chart.runs().size() + COLUMNS - 1) / COLUMNS);
  }
}
