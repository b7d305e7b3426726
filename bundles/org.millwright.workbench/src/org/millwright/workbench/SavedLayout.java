package org.millwright.workbench;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Has Eclipse bring back the arrangement of the views. What it saves also holds the menus and the
 * views of whichever release and plug-ins were there, so it is used only with those very ones.
 */
final class SavedLayout {
  private static final String KEY = "layoutOf";

  private SavedLayout() {}

  static void keepIfItFits() {
    Bundle own = FrameworkUtil.getBundle(SavedLayout.class);
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(own.getSymbolicName());
    String installed =
        Integer.toString(
            Arrays.stream(own.getBundleContext().getBundles())
                .map(bundle -> bundle.getSymbolicName() + "_" + bundle.getVersion())
                .sorted()
                .toList()
                .hashCode());
    System.setProperty(
        "clearPersistedState", Boolean.toString(!installed.equals(preferences.get(KEY, ""))));
    // The platform saves its preferences when it saves the layout, at the end.
    preferences.put(KEY, installed);
  }
}
