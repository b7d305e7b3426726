package org.millwright.workbench;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String commandLineNeedsNo;
  public static String millwrightCannotKeepIts;
  public static String millwrightIsAlreadyRunning;
  public static String millwrightOrOneOf;
  public static String plugInCannotBe;
  public static String somethingWentWrong;
  public static String usageMillwrightOpenStudy;
  public static String workbenchCannotOpenWindow;
  public static String workbenchNeedsDisplayAnd;
  public static String workbenchNeedsGtkInstall;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
