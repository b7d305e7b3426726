package org.millwright.workbench.gantt;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String dragBarToPin;
  public static String noScheduleYet;
  public static String ofNamed;
  public static String optimiseAgain;
  public static String outOfDateAnd;
  public static String outOfDateStudy;
  public static String pressOptimiseAbove;
  public static String resultsPageSaysWhy;
  public static String ruleIsBrokenCounted;
  public static String saveWorkOfEach;
  public static String showWholeScheduleCtrl;
  public static String thisIsScenarioTo;
  public static String thisRunHasNo;
  public static String undo;
  public static String workLists;
  public static String zoomInCtrlAnd;
  public static String zoomOutCtrlAnd;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
