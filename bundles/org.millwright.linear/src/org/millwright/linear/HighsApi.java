package org.millwright.linear;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;

/**
 * The part of the C interface of HiGHS that is used. In C, each name begins with {@code Highs_}.
 */
interface HighsApi extends Library {
  /** What HiGHS calls now and then, to ask whether to stop. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer progress, Pointer reply, Pointer user);
  }

  Pointer create();

  void destroy(Pointer highs);

  int setBoolOptionValue(Pointer highs, String option, int value);

  int setIntOptionValue(Pointer highs, String option, int value);

  int setDoubleOptionValue(Pointer highs, String option, double value);

  int setStringOptionValue(Pointer highs, String option, String value);

  int addVars(Pointer highs, int count, double[] lows, double[] highests);

  int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

  int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] kinds);

  int changeObjectiveOffset(Pointer highs, double offset);

  int addRows(
      Pointer highs,
      int count,
      double[] lows,
      double[] highests,
      int terms,
      int[] starts,
      int[] variables,
      double[] weights);

  int addCol(
      Pointer highs, double cost, double low, double high, int terms, int[] rows, double[] weights);

  int changeColBounds(Pointer highs, int variable, double low, double high);

  int zeroAllClocks(Pointer highs);

  int setSparseSolution(Pointer highs, int count, int[] variables, double[] values);

  int setCallback(Pointer highs, Listener listener, Pointer user);

  int startCallback(Pointer highs, int type);

  int stopCallback(Pointer highs, int type);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  int getIntInfoValue(Pointer highs, String name, int[] value);

  int getDoubleInfoValue(Pointer highs, String name, double[] value);

  int getSolution(
      Pointer highs,
      double[] values,
      double[] reducedCosts,
      double[] rowValues,
      double[] rowPrices);
}
