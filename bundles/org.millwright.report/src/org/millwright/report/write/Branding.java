package org.millwright.report.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.millwright.model.value.Names;
import org.millwright.report.Report;
import org.millwright.report.Section;
import org.millwright.report.Table;

/**
 * The house style of a page: the {@code org.millwright.report.brandings} extension point.
 *
 * @param logo the picture as a data URL, or empty
 * @param first the sections to put first, in order
 * @param faults a sentence on each file that could not be read
 */
record Branding(
    String name,
    String logo,
    String styleSheet,
    List<String> first,
    List<String> omitted,
    List<String> faults) {
  private static final Branding OWN =
      new Branding("Millwright", "", "", List.of(), List.of(), List.of());
  private static final Map<String, String> PICTURES =
      Map.of("svg", "svg+xml", "png", "png", "jpg", "jpeg", "jpeg", "jpeg");

  /** Returns the style that a plug-in gives such a report, or else the product's own. */
  static Branding of(Report report) {
    String kind = report.figure("kind").map(figure -> figure.value().text()).orElse("");
    return Stream.ofNullable(Platform.getExtensionRegistry())
        .flatMap(
            registry ->
                Arrays.stream(
                    registry.getConfigurationElementsFor("org.millwright.report.brandings")))
        .filter(element -> kind.equals(Objects.toString(element.getAttribute("kind"), kind)))
        .min(Comparator.comparing(element -> element.getContributor().getName()))
        .map(Branding::read)
        .orElse(OWN);
  }

  List<Section> arrange(List<Section> sections) {
    return sections.stream()
        .filter(section -> place(section, omitted) == omitted.size())
        .sorted(Comparator.comparingInt(section -> place(section, first)))
        .toList();
  }

  /** Returns the place of a section among some names, or their number if it has none. */
  private static int place(Section section, List<String> names) {
    List<String> own =
        Stream.concat(Stream.of(section.title()), section.tables().stream().map(Table::name))
            .toList();
    return (int) names.stream().takeWhile(name -> Names.find(name, own).isEmpty()).count();
  }

  private static Branding read(IConfigurationElement element) {
    List<String> faults = new ArrayList<>();
    String type =
        Objects.toString(element.getAttribute("logo"), "")
            .replaceFirst(".*\\.", "")
            .toLowerCase(Locale.ROOT);
    String logo =
        file(element, "logo", faults)
            .map(
                bytes ->
                    "data:image/"
                        + PICTURES.getOrDefault(type, "png")
                        + ";base64,"
                        + Base64.getEncoder().encodeToString(bytes))
            .orElse("");
    String styles =
        file(element, "styleSheet", faults)
            .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
            .orElse("");
    return new Branding(
        Objects.toString(element.getAttribute("name"), OWN.name),
        logo,
        styles,
        sections(element, "first"),
        sections(element, "omit"),
        faults);
  }

  private static List<String> sections(IConfigurationElement element, String child) {
    return Arrays.stream(element.getChildren(child))
        .map(each -> Objects.toString(each.getAttribute("section"), ""))
        .toList();
  }

  private static Optional<byte[]> file(
      IConfigurationElement element, String attribute, List<String> faults) {
    String path = element.getAttribute(attribute);
    if (path == null) {
      return Optional.empty();
    }
    String plugIn = element.getContributor().getName();
    try (InputStream in =
        URIConverter.INSTANCE.createInputStream(
            URI.createPlatformPluginURI(plugIn + "/" + path.replaceFirst("^/", ""), true))) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      faults.add(
          "The plug-in " + plugIn + " names the missing file " + path + ", so this page lacks it.");
      return Optional.empty();
    }
  }
}
