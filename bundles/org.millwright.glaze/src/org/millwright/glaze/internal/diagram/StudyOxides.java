package org.millwright.glaze.internal.diagram;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.glaze.internal.chemistry.Analyses;
import org.millwright.glaze.internal.chemistry.BuiltInOxides;
import org.millwright.glaze.internal.chemistry.Ratios;
import org.millwright.glaze.internal.reading.Subtotals;
import org.millwright.glaze.model.GlazeFactory;
import org.millwright.glaze.model.GlazeMaterial;
import org.millwright.glaze.model.GlazeStudy;
import org.millwright.glaze.model.OxideData;
import org.millwright.glaze.model.OxideGroup;
import org.millwright.glaze.model.OxideTarget;
import org.millwright.model.core.Amount;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;

/**
 * The oxides that a study mentions anywhere, even a study with errors, and the edits of one
 * throughout.
 */
final class StudyOxides {
  private final GlazeStudy study;
  private final TableSchema materials;
  private final Analyses analyses;
  private final Map<String, String> spellings = new LinkedHashMap<>();

  StudyOxides(GlazeStudy study) {
    this.study = study;
    analyses = Analyses.of(study);
    materials = StudySchema.of(study.eClass()).table("materials").orElseThrow();
    Stream.concat(Analyses.oxideColumns(study).stream(), Stream.of(Ratios.KNAO))
        .forEach(name -> spellings.put(Names.term(name), name));
  }

  /** Returns the names by Seger's groups, and within those in the order of an analysis. */
  List<String> names() {
    Set<String> mentioned =
        Stream.of(
                study.getMaterials().stream()
                    .flatMap(material -> analysis(material).keySet().stream()),
                targets().stream().map(OxideTarget::getOxide),
                study.getOxides().stream().map(OxideData::getName))
            .flatMap(names -> names)
            .filter(Objects::nonNull)
            .distinct()
            .map(this::spelt)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<OxideGroup> groups =
        List.of(OxideGroup.FLUX, OxideGroup.STABILISER, OxideGroup.GLASS_FORMER, OxideGroup.OTHER);
    return Stream.concat(
            spellings.values().stream().filter(mentioned::contains), mentioned.stream())
        .distinct()
        .sorted(Comparator.comparingInt(name -> groups.indexOf(group(name))))
        .toList();
  }

  Map<String, Double> analysis(GlazeMaterial material) {
    return analyses.analysis(material);
  }

  OxideGroup group(String oxide) {
    return data(oxide)
        .filter(OxideData::isSetGroup)
        .map(OxideData::getGroup)
        .orElseGet(
            () -> oxide.equals(Ratios.KNAO) ? OxideGroup.FLUX : BuiltInOxides.of(oxide).group());
  }

  Optional<OxideData> data(String oxide) {
    return study.getOxides().stream().filter(row -> is(row.getName(), oxide)).findFirst();
  }

  /** Returns the column of an oxide in the analyses; a sum of oxides has none. */
  Optional<Column> column(String oxide) {
    return materials.column(study, oxide);
  }

  /** Returns the name of the glaze that is aimed at, which is empty if there is no catalogue. */
  String glaze() {
    return Optional.ofNullable(study.getGlaze())
        .or(
            () ->
                study.getTargets().stream()
                    .map(OxideTarget::getGlaze)
                    .filter(Objects::nonNull)
                    .findFirst())
        .orElse("");
  }

  /** Returns the rows of the glaze that is aimed at. */
  List<OxideTarget> targets() {
    String chosen = Names.key(glaze());
    return study.getTargets().stream()
        .filter(
            row ->
                Names.key(Objects.toString(row.getGlaze(), "")).equals(chosen)
                    && !Subtotals.isSubtotal(row, study.getTargets()))
        .toList();
  }

  Optional<OxideTarget> target(String oxide) {
    return targets().stream().filter(row -> is(row.getOxide(), oxide)).findFirst();
  }

  OxideTarget addTarget(String oxide) {
    OxideTarget row = GlazeFactory.eINSTANCE.createOxideTarget();
    row.setGlaze(glaze().isEmpty() ? null : glaze());
    row.setOxide(oxide);
    study.getTargets().add(row);
    return row;
  }

  /** Makes the study mention an oxide, and returns its proper spelling. */
  String add(String written) {
    String oxide = spelt(written);
    if (names().contains(oxide)) {
      return oxide;
    }
    if (oxide.equals(Ratios.KNAO)) {
      addTarget(oxide);
      return oxide;
    }
    OxideData row = GlazeFactory.eINSTANCE.createOxideData();
    row.setName(oxide);
    study.getOxides().add(row);
    return oxide;
  }

  /** Renames an oxide in every table, and returns its proper spelling. */
  String rename(String oxide, String written) {
    String name = spelt(written);
    amounts().filter(amount -> is(amount.getName(), oxide)).forEach(amount -> amount.setName(name));
    study.getTargets().stream()
        .filter(row -> is(row.getOxide(), oxide))
        .forEach(row -> row.setOxide(name));
    data(oxide).ifPresent(row -> row.setName(name));
    return add(name);
  }

  void remove(String oxide) {
    study
        .getMaterials()
        .forEach(
            material -> material.getAnalysis().removeIf(amount -> is(amount.getName(), oxide)));
    study.getTargets().removeIf(row -> is(row.getOxide(), oxide));
    study.getOxides().removeIf(row -> is(row.getName(), oxide));
  }

  private Stream<Amount> amounts() {
    return study.getMaterials().stream().flatMap(material -> material.getAnalysis().stream());
  }

  private String spelt(String written) {
    return spellings.getOrDefault(Names.term(Subtotals.bare(written)), written);
  }

  private boolean is(String written, String oxide) {
    return written != null && spelt(written).equals(oxide);
  }
}
