package org.millwright.cli;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/**
 * The plug-ins that the launcher has found to work without Equinox. Each gets a class loader that
 * bears its id.
 */
final class PlainPlugIns extends RegistryStrategy {
  private static final String PREFIX = "millwright.plugIn.";

  private final Map<String, URLClassLoader> loaders = new TreeMap<>();

  PlainPlugIns() {
    super(null, null);
    for (String property : System.getProperties().stringPropertyNames()) {
      if (property.startsWith(PREFIX)) {
        String id = property.substring(PREFIX.length());
        loaders.put(
            id,
            new URLClassLoader(
                id,
                new URL[] {address(System.getProperty(property))},
                getClass().getClassLoader()));
      }
    }
  }

  /** Makes the extension registry load their classes. */
  void register() {
    if (!loaders.isEmpty()) {
      IExtensionRegistry registry = RegistryFactory.createRegistry(this, null, null);
      try {
        RegistryFactory.setDefaultRegistryProvider(() -> registry);
      } catch (CoreException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  List<URL> extensionFiles() {
    return loaders.values().stream()
        .map(loader -> loader.findResource("plugin.xml"))
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public Object createExecutableExtension(
      RegistryContributor contributor, String className, String otherContributor)
      throws CoreException {
    String id = Objects.requireNonNullElse(otherContributor, contributor.getName());
    try {
      return Class.forName(
              className,
              true,
              loaders.containsKey(id) ? loaders.get(id) : getClass().getClassLoader())
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new CoreException(
          new Status(
              IStatus.ERROR,
              id,
              "Plug-in " + id + " was unable to load class " + className + ".",
              e));
    }
  }

  private static URL address(String file) {
    try {
      return Path.of(file).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
