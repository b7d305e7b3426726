package org.millwright.report.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.millwright.report.Verdict;

/**
 * The colours of charts, diagrams and pages. The series are Okabe and Ito's, which colour-blind
 * readers can tell apart.
 *
 * @param paper the background
 * @param wash a background that sets something off
 * @param rule a line that divides
 * @param guide a line to read data against
 * @param faintInk text that explains
 * @param ink text
 * @param series the colours of data, the first of which is also the accent
 */
public record Palette(
    Color paper,
    Color wash,
    Color rule,
    Color guide,
    Color faintInk,
    Color ink,
    List<Color> series) {
  /** For paper and a light screen. */
  public static final Palette LIGHT =
      of(
          colours(0xffffff, 0xf5f7fa, 0xe4e7eb, 0xc0c0c0, 0x616e7c, 0x1f2933),
          colours(0x0072b2, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9));

  /** For a dark screen, on which the two blues change places. */
  public static final Palette DARK =
      of(
          colours(0x232629, 0x2d3135, 0x3f454b, 0x68717a, 0xa5afba, 0xe8ebee),
          colours(0x56b4e9, 0xf07f2d, 0x2bbf95, 0xe6b030, 0xd98fb8, 0x3487c4));

  /** Copies the series. */
  public Palette {
    series = List.copyOf(series);
  }

  /** Returns the colour of a series; the colours repeat. */
  public Color colour(int index) {
    return series.get(index % series.size());
  }

  /** Returns the colour of what is selected or can be pressed. */
  public Color accent() {
    return colour(0);
  }

  /** Returns the colour of good, fair or bad news. */
  public Color colour(Verdict.Tone tone) {
    return switch (tone) {
      case GOOD -> colour(2);
      case FAIR -> colour(3);
      case BAD -> colour(1);
    };
  }

  /** Returns the paper with a share, from 0 to 1, of another colour mixed in. */
  public Color tint(Color colour, double share) {
    return new Color(
        mix(paper.getRed(), colour.getRed(), share),
        mix(paper.getGreen(), colour.getGreen(), share),
        mix(paper.getBlue(), colour.getBlue(), share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }

  private static Palette of(List<Color> greys, List<Color> series) {
    return new Palette(
        greys.get(0), greys.get(1), greys.get(2), greys.get(3), greys.get(4), greys.get(5), series);
  }

  private static List<Color> colours(int... codes) {
    return Arrays.stream(codes).mapToObj(Color::new).toList();
  }
}
