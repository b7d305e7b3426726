package org.millwright.workbench.results;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String saveSheetToPrint;
  public static String bookThisResult;
  public static String add;
  public static String addChange;
  public static String addChangeLabel;
  public static String adjustNamed;
  public static String all;
  public static String back;
  public static String beginScenarioOrAdd;
  public static String bestAnswerWillAppear;
  public static String byHand;
  public static String cancel;
  public static String change;
  public static String compareLatestRuns;
  public static String compareScenarios;
  public static String compareWithNamed;
  public static String copyThisTable;
  public static String delete;
  public static String deleteRun;
  public static String deleteSelectedChanges;
  public static String deleteThisRun;
  public static String eachRowMakesOne;
  public static String exportedWorkbookHasAll;
  public static String fixNamed;
  public static String fixSelectedRows;
  public static String giveThisRunName;
  public static String goBackToRuns;
  public static String goToValueOf;
  public static String how;
  public static String itAppearsOnceStudy;
  public static String keepAsRun;
  public static String load;
  public static String loadNamed;
  public static String makeBaseNamed;
  public static String makeChangesOfCursors;
  public static String makeEveryAnswerKeep;
  public static String makeItBase;
  public static String mendThoseInProblems;
  public static String multiplyItBy;
  public static String name;
  public static String nameLabel;
  public static String nameRun;
  public static String noComparison;
  public static String noNamed;
  public static String noResultsYet;
  public static String note;
  public static String noteOnNamed;
  public static String nothingToAdjustYet;
  public static String nothingWasLoaded;
  public static String nudgeNamed;
  public static String ofWhichFirstAre;
  public static String ok;
  public static String outOfDate;
  public static String plan;
  public static String plansAndSectionsAppear;
  public static String pressOptimiseAboveEach;
  public static String pressOptimiseFirstHere;
  public static String remove;
  public static String removeAllRows;
  public static String removeNamed;
  public static String replaceAllRowsWith;
  public static String report;
  public static String rowCounted;
  public static String run;
  public static String runsAreKeptBeside;
  public static String save;
  public static String saveTheseTablesFor;
  public static String saveThisAsOne;
  public static String scenario;
  public static String scenarioIsOneOr;
  public static String scoreThisInFull;
  public static String searching;
  public static String sectionSouthToNorth;
  public static String sectionWestToEast;
  public static String selectRowToNudge;
  public static String setItTo;
  public static String solveAll;
  public static String solveStudyAndEach;
  public static String startOver;
  public static String studyHasErrors;
  public static String studyIsAsIt;
  public static String studyOfThisForm;
  public static String sweepSolveSeriesIn;
  public static String table;
  public static String thereIsNoCurve;
  public static String thereIsNothingTo;
  public static String thisCannotBeScored;
  public static String value;
  public static String willBeGoneFor;
  public static String workbook;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
