package org.millwright.optimise.kind;

import java.util.List;
import org.millwright.report.Figure;
import org.millwright.report.chart.XyChart;

/**
 * One decision that a person drags along a curve, while figures follow. Each call must be quick.
 */
public interface Dial {
  /** Returns the value to start from. */
  double best();

  /** Returns the value nearest to this one that the decision may take. */
  double nearest(double value);

  /** Returns the curve, with the decision along its x axis and a mark at one value. */
  XyChart chart(double value);

  /** Returns what a value gives. */
  List<Figure> figures(double value);

  /** Returns a sentence on what is shown. */
  String hint();
}
