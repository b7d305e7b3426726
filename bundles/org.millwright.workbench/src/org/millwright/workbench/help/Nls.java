package org.millwright.workbench.help;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String hrefHtmlNamed;
  public static String manualCannotBeShown;
  public static String noBrowserIsSet;
  public static String openWithOne;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
