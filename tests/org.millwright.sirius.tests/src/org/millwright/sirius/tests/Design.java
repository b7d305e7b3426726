package org.millwright.sirius.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.millwright.testkit.Studies;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An {@code .odesign} file, read as XML, since Sirius is not there to read it. */
record Design(String kind, Element root) {
  static Design of(String kind) {
    try {
      return new Design(
          kind,
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(
                  Studies.projectFile(
                          "bundles/org.millwright.sirius/description/" + kind + ".odesign")
                      .toFile())
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  static List<Element> children(Element parent, String tag) {
    return below(parent, tag).stream().filter(child -> child.getParentNode() == parent).toList();
  }

  List<Element> all(String tag) {
    return below(root, tag);
  }

  /** Returns the value of every attribute. */
  List<String> values() {
    return all("*").stream()
        .map(Element::getAttributes)
        .flatMap(
            attributes ->
                IntStream.range(0, attributes.getLength())
                    .mapToObj(index -> attributes.item(index).getNodeValue()))
        .toList();
  }

  /** Returns the file of a tool's icon. */
  Path icon(String tool) {
    return all("ownedTools").stream()
        .filter(each -> each.getAttribute("name").equals(tool))
        .map(each -> Studies.projectFile("bundles" + each.getAttribute("iconPath")))
        .findFirst()
        .orElseThrow();
  }

  /** Follows a path such as {@code //@ownedViewpoints[name='a']/@toolSections.0}. */
  Optional<Element> resolve(String path) {
    Optional<Element> at = Optional.of(root);
    for (MatchResult step :
        Pattern.compile("@(\\w+)(?:\\[name='([^']*)'?]?)?").matcher(path).results().toList()) {
      at =
          at.flatMap(
              parent ->
                  children(parent, step.group(1)).stream()
                      .filter(
                          child ->
                              step.group(2) == null
                                  || URI.decode(step.group(2)).equals(child.getAttribute("name")))
                      .findFirst());
    }
    return at;
  }

  /** Finds a class such as {@code core::Placement} in the metamodels that the design lists. */
  Optional<EClass> type(String name) {
    // Sirius knows the root of all types by its bare name alone.
    if (name.equals("EObject")) {
      return Optional.of(EcorePackage.Literals.EOBJECT);
    }
    return all("metamodel").stream()
        .map(
            metamodel ->
                EPackage.Registry.INSTANCE.getEPackage(
                    metamodel.getAttribute("href").replace("#/", "")))
        .filter(metamodel -> name.startsWith(metamodel.getName() + "::"))
        .flatMap(
            metamodel -> Stream.ofNullable((EClass) metamodel.getEClassifier(name.split("::")[1])))
        .findFirst();
  }

  /** Finds the method that an expression such as {@code service:source.connect(target)} calls. */
  Optional<java.lang.reflect.Method> service(String expression) {
    List<String> words =
        List.of(expression.replaceFirst("service:(\\w+\\.)?", "").split("[(), ]+"));
    return all("ownedJavaExtensions").stream()
        .flatMap(
            extension ->
                Arrays.stream(load(extension.getAttribute("qualifiedClassName")).getMethods()))
        .filter(
            method ->
                method.getName().equals(words.get(0))
                    && method.getParameterCount() == words.size()
                    && method.getParameterTypes()[0] == EObject.class)
        .findFirst();
  }

  /** Runs a service on an element, with these values for its other parameters. */
  <T> T call(Class<T> result, String expression, Object... arguments) {
    java.lang.reflect.Method method = service(expression).orElseThrow();
    try {
      return result.cast(
          method.invoke(
              method.getDeclaringClass().getConstructor().newInstance(),
              Arrays.copyOf(arguments, method.getParameterCount())));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(expression, e);
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static List<Element> below(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(index -> (Element) found.item(index))
        .toList();
  }
}
