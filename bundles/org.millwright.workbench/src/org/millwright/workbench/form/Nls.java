package org.millwright.workbench.form;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String leaveItOut;
  public static String map;
  public static String mapHeadings;
  public static String needed;
  public static String neededNamed;
  public static String sayWhatTheseStand;
  public static String sheetHoldsNamed;
  public static String thatIsEnter;
  public static String twoOfThemStand;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
