package org.millwright.glaze.internal.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.millwright.glaze.internal.chemistry.Ratios;
import org.millwright.glaze.model.GlazeMaterial;
import org.millwright.glaze.model.OxideGroup;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Names;
import org.millwright.tables.ForeignFile;
import org.millwright.tables.ForeignFormat;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Glazy's YAML export: one material or recipe, or a list of them. */
public final class GlazyYaml implements ForeignFormat {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?m)^[\\s-]*(Ingredients|Percent Analysis|Created By|Type):");
  private static final int MOST_LETTERS = 16 << 20;

  /** A mapping of the file. Its keys are found in any case and spacing. */
  private record Fields(Map<String, Node> byKey, Place place, ForeignFile file) {
    static Fields of(Node node, ForeignFile file) {
      Map<String, Node> byKey = new LinkedHashMap<>();
      for (NodeTuple pair :
          node instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
        byKey.put(
            pair.getKeyNode() instanceof ScalarNode key ? key.getValue() : "", pair.getValueNode());
      }
      return new Fields(byKey, placeOf(node.getStartMark(), file), file);
    }

    Optional<Node> node(String key) {
      return Names.find(key, byKey.keySet()).map(byKey::get);
    }

    Entry entry(String key) {
      return node(key)
          .map(
              node ->
                  new Entry(
                      node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)
                          ? scalar.getValue()
                          : "",
                      placeOf(node.getStartMark(), file)))
          .orElse(new Entry("", place));
    }

    String glazyId() {
      return entry("ID").isEmpty() ? "" : "Glazy " + entry("ID").text();
    }
  }

  @Override
  public boolean recognises(String start) {
    return SIGNATURE.matcher(start).find();
  }

  @Override
  public Study read(ForeignFile file, ForeignFormat.Request request, Problems problems)
      throws BadInputException {
    Shelf shelf = new Shelf(file, request, problems);
    // Glazy counts it so.
    shelf.oxide("FeO").setGroup(OxideGroup.FLUX);
    List<String> oxides = shelf.oxides();
    List<Batch> batches = new ArrayList<>();
    for (Fields record : records(file)) {
      Fields percents =
          record
              .node("Percent Analysis")
              .map(node -> Fields.of(node, file))
              .orElse(new Fields(Map.of(), record.place(), file));
      Map<String, Double> analysis = analysis(percents, oxides, problems);
      if (record.node("Ingredients").isPresent()) {
        batches.add(
            new Batch(
                record.entry("Name"),
                items(record.node("Ingredients").get())
                    .map(node -> Fields.of(node, file))
                    .map(
                        line ->
                            Batch.Line.of(
                                line.entry("Name"),
                                line.glazyId(),
                                line.entry("Percentage"),
                                // Glazy counts an addition in the formula.
                                false,
                                problems))
                    .toList(),
                analysis));
      } else if (!analysis.isEmpty()) {
        GlazeMaterial material =
            shelf.add(
                record.entry("Name"),
                record.glazyId().isEmpty() ? List.of() : List.of(record.glazyId()),
                analysis);
        percents.entry("LOI").number(problems).ifPresent(material::setLossOnIgnition);
        material.setFamily(
            record.entry("Subtype").isEmpty() ? null : record.entry("Subtype").text());
      } else {
        problems.warning(
            record.place(),
            "The record has neither Ingredients nor a Percent Analysis, and was skipped.",
            "Export it again.");
      }
    }
    return batches.isEmpty() && !shelf.study().getMaterials().isEmpty()
        ? shelf.study()
        : new RecipeBook(shelf, problems).fill(batches, file, request);
  }

  /** Only the tree of nodes is built, so the file cannot have any object made. */
  private static List<Fields> records(ForeignFile file) throws BadInputException {
    List<Fields> records = new ArrayList<>();
    try {
      new Compose(LoadSettings.builder().setCodePointLimit(MOST_LETTERS).build())
          .composeAllFromString(file.text())
          .forEach(document -> items(document).forEach(node -> records.add(Fields.of(node, file))));
    } catch (MarkedYamlEngineException e) {
      throw new BadInputException(
          placeOf(e.getProblemMark(), file),
          "The YAML cannot be read: " + e.getProblem() + ".",
          "Mend it there, or export it again.");
    } catch (YamlEngineException | StackOverflowError e) {
      throw new BadInputException(
          file.place(),
          "The YAML holds a control character, or is nested too deeply.",
          "Export it again.");
    }
    return records;
  }

  private static Map<String, Double> analysis(
      Fields percents, List<String> oxides, Problems problems) {
    Map<String, Double> analysis = new LinkedHashMap<>();
    for (String name :
        percents.byKey().keySet().stream()
            .filter(key -> Names.find(key, List.of("LOI", Ratios.KNAO)).isEmpty())
            .toList()) {
      Entry percent = percents.entry(name);
      Names.find(name, oxides)
          .ifPresentOrElse(
              oxide ->
                  percent.number(problems).stream()
                      .filter(number -> number != 0)
                      .forEach(number -> analysis.put(oxide, number)),
              () ->
                  problems.error(
                      percent.place(),
                      name + " is no known oxide.",
                      "Remove the line, or import the file with a study that lists the oxide."));
    }
    return analysis;
  }

  private static Stream<Node> items(Node node) {
    return node instanceof SequenceNode list ? list.getValue().stream() : Stream.of(node);
  }

  private static Place placeOf(Optional<Mark> mark, ForeignFile file) {
    return mark.map(at -> file.line(at.getLine() + 1)).orElse(file.place());
  }
}
