package org.millwright.workbench.session;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String changeByPlugIn;
  public static String changedOnNamed;
  public static String checkingStudy;
  public static String clearNamed;
  public static String closeThisOneAnd;
  public static String extractNamed;
  public static String importLabel;
  public static String itHasNoTable;
  public static String itNowHoldsAnother;
  public static String keepingRuns;
  public static String linkNamed;
  public static String nameEachSheetAfter;
  public static String notSavedNamed;
  public static String optimising;
  public static String refresh;
  public static String reload;
  public static String runCouldNotStart;
  public static String runNamed;
  public static String runNamedLabel;
  public static String savedRun;
  public static String searching;
  public static String setToNamed;
  public static String settings;
  public static String solverFailed;
  public static String stillToFillIn;
  public static String stopUsingSharedFiles;
  public static String stopping;
  public static String studyIsUnharmedAnd;
  public static String studyIsUnharmedTry;
  public static String sweepOfNamed;
  public static String updateFromSharedFiles;
  public static String updateOrRemovePlug;
  public static String useNamed;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
