package org.millwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/**
 * Tells whether a plug-in might behave differently without Equinox. It errs on the side of Equinox:
 * only a plug-in that knows nothing but Millwright, EMF and Java does without.
 */
final class FrameworkNeeds {
  private static final Pattern PLAIN_HEADER =
      Pattern.compile(
          "Bundle-(ManifestVersion|SymbolicName|Name|Version|Vendor|License|RequiredExecutionEnvironment)|Require-Bundle|Export-Package|Eclipse-SourceReferences|(?!Bundle-|Eclipse-|Fragment-|Service-|Multi-|Class-|Require-|Provide-|Import-|Dynamic).*");

  /** Tycho states the Java that a plug-in needs in this way. */
  private static final Pattern JAVA_VERSION =
      Pattern.compile("Require-Capability: osgi\\.ee;[^,]*");

  /** It does not match a version, whose range has a comma too. */
  private static final Pattern OTHER_BUNDLE =
      Pattern.compile(
          "(^|,)\\s*+(?!org\\.millwright\\.|org\\.eclipse\\.emf\\.|org\\.ojalgo|org\\.chocosolver\\.)[A-Za-z]");

  private static final Pattern OTHER_EXTENSION =
      Pattern.compile(
          "<extension-point|=\\s*[\"']%|point\\s*=\\s*[\"'](?!org\\.millwright\\.|org\\.eclipse\\.ui\\.|org\\.eclipse\\.emf\\.ecore\\.dynamic_package)");

  private static final Pattern FRAMEWORK_CLASS =
      Pattern.compile(
          "org/osgi/|org/eclipse/core/runtime/|getContextClassLoader|java/util/ServiceLoader");

  private FrameworkNeeds() {}

  static boolean needsEquinox(Path plugIn) throws IOException {
    try (JarFile jar = new JarFile(plugIn.toFile(), false)) {
      Attributes headers = jar.getManifest().getMainAttributes();
      String required = headers.getValue("Require-Bundle");
      if (headers.keySet().stream()
              .map(String::valueOf)
              .anyMatch(
                  name ->
                      !PLAIN_HEADER.matcher(name).matches()
                          && !JAVA_VERSION.matcher(name + ": " + headers.getValue(name)).matches())
          || (required != null && OTHER_BUNDLE.matcher(required).find())) {
        return true;
      }
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if ((name.equals("plugin.xml") && holds(jar, entry, OTHER_EXTENSION))
            || (name.endsWith(".class")
                && (isOnTheClassPath(name) || holds(jar, entry, FRAMEWORK_CLASS)))) {
          return true;
        }
      }
      return false;
    }
  }

  /** The product's class would hide the plug-in's own. */
  private static boolean isOnTheClassPath(String name) {
    return name.startsWith("org/") || ClassLoader.getSystemResource(name) != null;
  }

  private static boolean holds(JarFile jar, JarEntry entry, Pattern pattern) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return pattern.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)).find();
    }
  }
}
