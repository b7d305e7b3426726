package org.millwright.workbench.ui;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String allFiles;
  public static String andMoreNamed;
  public static String cancel;
  public static String delete;
  public static String excelWorkbook;
  public static String existsReplaceIt;
  public static String isEmptiedIn;
  public static String millwrightStudy;
  public static String optimiseAgain;
  public static String outOfDateStudy;
  public static String readingNamed;
  public static String replace;
  public static String rowCounted;
  public static String rowIsDeletedCounted;
  public static String thisGoesWithIt;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
