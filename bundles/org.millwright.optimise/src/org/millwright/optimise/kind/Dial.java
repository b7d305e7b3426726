package org.millwright.optimise.kind;

import java.util.List;
import java.util.OptionalDouble;
import org.millwright.report.Figure;
import org.millwright.report.Report;
import org.millwright.report.chart.XyChart;

/**
 * One decision that a person drags along a curve, while figures follow. Each call must be quick.
 */
public interface Dial {
  /** Returns the value to start from. */
  double best();

  /** Returns the value that a result has for the decision, if it has one. */
  default OptionalDouble valueIn(Report answer) {
    return OptionalDouble.empty();
  }

  /** Returns the value nearest to this one that the decision may take. */
  double nearest(double value);

  /** Returns the curve, with the decision along its x axis and a mark at one value. */
  XyChart chart(double value);

  /** Returns what a value gives. */
  List<Figure> figures(double value);

  /** Returns a sentence on what is shown. */
  String hint();
}
