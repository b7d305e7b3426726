package org.millwright.workbench.views;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String addFolder;
  public static String examples;
  public static String firstOfNamed;
  public static String inAnswerNamed;
  public static String myStudies;
  public static String newStudy;
  public static String noProblemsStudyIs;
  public static String noStudiesYet;
  public static String open;
  public static String openStudyAndSelect;
  public static String problems;
  public static String problemsNamed;
  public static String problemsOfOpenStudy;
  public static String refresh;
  public static String settings;
  public static String tablesAndRowsOf;
  public static String takeThisFolderOff;
  public static String unnamed;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
