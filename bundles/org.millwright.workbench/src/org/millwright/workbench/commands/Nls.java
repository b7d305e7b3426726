package org.millwright.workbench.commands;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String aboutMillwright;
  public static String addFolderToStudies;
  public static String cancel;
  public static String close;
  public static String itTakesNamed;
  public static String itTakesNothingFrom;
  public static String millwrightKindsOfStudy;
  public static String ok;
  public static String openStudy;
  public static String saveNamed;
  public static String sharedFiles;
  public static String studies;
  public static String studiesAndTables;
  public static String studyUsesNamed;
  public static String useSharedFile;
  public static String whatIsToBe;
  public static String whatStudyHasItself;
  public static String whichFileIsTo;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
