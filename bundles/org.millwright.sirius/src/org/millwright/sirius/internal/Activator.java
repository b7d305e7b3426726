package org.millwright.sirius.internal;

import java.util.Collections;
import java.util.Objects;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoints, if Sirius is installed. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    for (String path :
        Collections.list(
            Objects.requireNonNull(context.getBundle().getEntryPaths("description")))) {
      Sirius.register(context.getBundle().getSymbolicName() + "/" + path);
    }
  }

  @Override
  public void stop(BundleContext context) {
    // Sirius drops its registry when it stops, which is when this bundle does.
  }
}
