package org.millwright.cli;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a plug-in can count on in a product: a line for each fact about each exported type.
 */
final class ApiListing {
  static final String EXTENSIBLE = "can be extended";
  static final String OWED = "must implement ";

  private static final Pattern EXPORT =
      Pattern.compile("(?:^|,)\\s*([\\w.]+)((?:;[\\w-]+:?=(?:\"[^\"]*\"|[^,;]*))*)");

  /** Generated code in plug-ins has the numbers of this metamodel compiled into it. */
  private static final String SHARED_METAMODEL = "org.millwright.model.core.CorePackage";

  /** EMF numbers these after all classes, so they move. Generated code uses their literals. */
  private static final Set<String> DATA_TYPES = Set.of("PACKED_ROWS", "LOAN");

  private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

  /**
   * Reads the jars of a folder. A member that a type inherits from the API stands once if brief.
   */
  static ApiListing of(Path plugins, boolean isBrief)
      throws IOException, ReflectiveOperationException {
    ApiListing listing = new ApiListing();
    List<URL> urls = new ArrayList<>();
    File[] jars = plugins.toFile().listFiles(File::isFile);
    for (File jar : jars) {
      urls.add(jar.toURI().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (File jar : jars) {
        if (jar.getName().startsWith("org.millwright.")) {
          listing.addBundle(jar, loader, isBrief);
        }
      }
    }
    return listing;
  }

  static ApiListing parse(String text) {
    ApiListing listing = new ApiListing();
    for (String block : text.split("\n(?=\\S)")) {
      List<String> lines = block.lines().map(String::strip).toList();
      listing.factsOf(lines.get(0)).addAll(lines.subList(1, lines.size()));
    }
    return listing;
  }

  /** Returns what a plug-in that was built against an earlier listing would miss, or would owe. */
  List<String> breaksSince(ApiListing released) {
    List<String> breaks = new ArrayList<>();
    released.facts.forEach(
        (type, promised) -> {
          Set<String> now = facts.getOrDefault(type, new TreeSet<>());
          promised.stream()
              .filter(fact -> !fact.startsWith(OWED) && !now.contains(fact))
              .forEach(fact -> breaks.add(type + " has lost: " + fact));
          now.stream()
              .filter(
                  fact ->
                      fact.startsWith(OWED)
                          && promised.contains(EXTENSIBLE)
                          && !promised.contains(fact))
              .forEach(fact -> breaks.add(type + " now asks: " + fact));
        });
    return breaks;
  }

  @Override
  public String toString() {
    return facts.entrySet().stream()
        .map(type -> type.getKey() + "\n" + String.join("\n", type.getValue()).indent(1))
        .collect(Collectors.joining());
  }

  private SortedSet<String> factsOf(String name) {
    return facts.computeIfAbsent(name, any -> new TreeSet<>());
  }

  private void addBundle(File file, ClassLoader loader, boolean isBrief)
      throws IOException, ReflectiveOperationException {
    try (JarFile jar = new JarFile(file)) {
      String header =
          Objects.toString(jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
      List<String> exported =
          EXPORT
              .matcher(header)
              .results()
              .filter(export -> !export.group(2).contains("x-"))
              .map(export -> export.group(1))
              .toList();
      String bundle = "bundle " + file.getName().split("_")[0];
      exported.forEach(name -> factsOf(bundle).add("exports " + name));
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.').replaceFirst("\\.class$", "");
        if (entry.getName().endsWith(".class")
            && exported.contains(name.replaceFirst("\\.[^.]*$", ""))) {
          addType(Class.forName(name, false, loader), isBrief);
        } else if (name.endsWith(".exsd")) {
          factsOf(bundle).add("has the extension point " + entry.getName());
        }
      }
    }
  }

  private void addType(Class<?> type, boolean isBrief) throws IllegalAccessException {
    if (!Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
        .allMatch(each -> isVisible(each.getModifiers()))) {
      return;
    }
    Set<String> own = factsOf(type.getName());
    own.add(type.isInterface() ? "is an interface" : "is a class");
    List<Class<?>> lineage = lineage(type).distinct().toList();
    lineage.stream()
        .skip(1)
        .filter(each -> isVisible(each.getModifiers()) && each != Object.class)
        .forEach(each -> own.add("is a " + each.getName()));
    List<Constructor<?>> constructors =
        Stream.of(type.getDeclaredConstructors())
            .filter(each -> isVisible(each.getModifiers()))
            .toList();
    constructors.forEach(
        each ->
            own.add(
                access(each)
                    + (Modifier.isAbstract(type.getModifiers()) ? "super" : "new")
                    + parameters(each)));
    boolean isExtensible = isOpen(type) && (type.isInterface() || !constructors.isEmpty());
    if (isExtensible) {
      own.add(EXTENSIBLE);
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(each -> Modifier.isAbstract(each.getModifiers()))
          .forEach(each -> own.add(OWED + each.getName() + parameters(each)));
    }
    for (Class<?> each : lineage) {
      if (!isBrief || each == type || !isVisible(each.getModifiers())) {
        addMembers(each, isExtensible, own);
      }
    }
  }

  /** Only EMF implements the interfaces that it generates, so a metamodel may grow. */
  private static boolean isOpen(Class<?> type) {
    boolean isGenerated =
        type.isInterface()
            && lineage(type)
                .anyMatch(each -> each.getName().equals("org.eclipse.emf.ecore.EObject"));
    return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !isGenerated;
  }

  private static void addMembers(Class<?> type, boolean isExtensible, Set<String> facts)
      throws IllegalAccessException {
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method.getModifiers())) {
        String signature = method.getName() + parameters(method);
        facts.add(access(method) + method.getReturnType().getTypeName() + " " + signature);
        if (isExtensible && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
          facts.add("can override " + signature);
        }
      }
    }
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        boolean isCompiledIn =
            type.getName().equals(SHARED_METAMODEL)
                && field.getType() == int.class
                && !DATA_TYPES.contains(field.getName());
        facts.add(
            access(field)
                + field.getType().getTypeName()
                + " "
                + field.getName()
                + (isCompiledIn ? " = " + field.getInt(null) : ""));
      }
    }
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(
                Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(ApiListing::lineage));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String access(Member member) {
    return Modifier.toString(
            member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String parameters(Executable member) {
    return Stream.of(member.getParameterTypes())
        .map(Class::getTypeName)
        .collect(Collectors.joining(",", "(", ")"));
  }
}
