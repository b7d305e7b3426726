package org.millwright.workbench.api;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String commandDoesNotApply;
  public static String commandFailed;
  public static String itMayNeedAnother;
  public static String nothingWasDone;
  public static String plugInFailedIn;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
