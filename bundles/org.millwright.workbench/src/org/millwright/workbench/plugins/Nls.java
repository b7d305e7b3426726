package org.millwright.workbench.plugins;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String chooseJarOfBundle;
  public static String close;
  public static String closeMillwrightAndDelete;
  public static String goneAtNextStart;
  public static String inUse;
  public static String inUseFromNext;
  public static String install;
  public static String installPlugIn;
  public static String itCannotBeRemoved;
  public static String noneHasBeenAdded;
  public static String nothingWasInstalled;
  public static String nothingWasRemoved;
  public static String plugInRunsWith;
  public static String remove;
  public static String state;
  public static String thisHoldsNoPlug;
  public static String version;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
