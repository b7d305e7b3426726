package org.millwright.report.chart;

import java.awt.Graphics2D;
import java.util.List;

/**
 * One way to cut a bar, to scale and in black and white, with boxes to tick at the saw.
 *
 * @param fullLength the length that fills the width
 * @param length the length of the bar
 * @param trim what is cut off its start
 * @param runs its pieces, from the start
 * @param bars how many bars are cut so
 * @param remark a few words on what is left
 */
public record SawChart(
    double fullLength, double length, double trim, List<Run> runs, long bars, String remark)
    implements Chart {
  /** Equal pieces, end to end. Each takes its pitch, and has its size in words. */
  public record Run(String name, String size, double pitch, long count) {}

  /** Copies the runs. */
  public SawChart {
    runs = List.copyOf(runs);
  }

  @Override
  public int height() {
    return SawPainter.height(this);
  }

  @Override
  public void paint(Graphics2D graphics, int width) {
    paint(graphics, width, Palette.LIGHT);
  }

  @Override
  public void paint(Graphics2D graphics, int width, Palette palette) {
    new SawPainter(this, graphics, width, palette).paint();
  }
}
