package org.millwright.workbench.start;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String beginWithSmallSample;
  public static String bringInWorkbookOr;
  public static String browse;
  public static String chooseKindOfStudy;
  public static String chooseWorkbookFolderOf;
  public static String describeYourPlantPress;
  public static String everyCellWasRead;
  public static String file;
  public static String fillItsTablesWith;
  public static String folder;
  public static String folderLabel;
  public static String folderOfStudy;
  public static String from;
  public static String goOnWithStudy;
  public static String importFile;
  public static String importFolderOfCsv;
  public static String importLabel;
  public static String importStudy;
  public static String myStudy;
  public static String myStudyNamed;
  public static String name;
  public static String newStudy;
  public static String open;
  public static String optionalFileWithWhat;
  public static String optionalOneOfIts;
  public static String pick;
  public static String pleaseNote;
  public static String problemsListsRestAfter;
  public static String readingExamples;
  public static String recent;
  public static String rowCounted;
  public static String startYourOwn;
  public static String studyHasSheetOr;
  public static String studyNamed;
  public static String studyWasNotCreated;
  public static String thatFolderHasStudy;
  public static String thatIsNoName;
  public static String thatIsNoNameFor;
  public static String thereAreNoneIn;
  public static String thisCannotBeImported;
  public static String tryExample;
  public static String welcome;
  public static String whatCouldNotBe;
  public static String with;
  public static String workbooksAndOtherPrograms;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
