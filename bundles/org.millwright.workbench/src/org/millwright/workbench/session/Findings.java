package org.millwright.workbench.session;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.millwright.model.core.Element;
import org.millwright.model.problem.Problem;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;

/** The problems of a study as of its last check, errors first. */
public final class Findings {
  /** No problems. */
  public static final Findings NONE = new Findings(List.of(), finding -> false);

  private final List<Finding> all;
  private final List<Finding> toDo;
  private final Map<Element, List<Finding>> byElement;

  Findings(List<Finding> found, Predicate<Finding> isStillToDo) {
    toDo = found.stream().filter(isStillToDo).toList();
    all =
        found.stream()
            .filter(isStillToDo.negate())
            .sorted(Comparator.comparing(finding -> finding.problem().severity()))
            .toList();
    byElement =
        all.stream().collect(Collectors.groupingBy(finding -> finding.location().element()));
  }

  /** Returns them all. */
  public List<Finding> all() {
    return List.copyOf(all);
  }

  /**
   * Returns what a new study has not been given yet. It keeps the study from being solved, but is
   * not listed as an error.
   */
  public List<Finding> toDo() {
    return List.copyOf(toDo);
  }

  /** Returns a sentence that names those tables, if there are any. */
  public Optional<String> nextStep() {
    List<String> lacking =
        toDo.stream()
            .map(
                finding ->
                    Names.label(
                        finding.location().table().map(TableSchema::name).orElse("settings")))
            .distinct()
            .toList();
    return Optional.of(NLS.bind(Nls.stillToFillIn, Names.list(lacking)))
        .filter(any -> !lacking.isEmpty());
  }

  /** Counts the errors. */
  public long errors() {
    return all.stream().filter(finding -> finding.problem().isError()).count();
  }

  /** Returns the gravest problem of a row, or of the settings. */
  public Optional<Problem> of(Element element) {
    return first(element, location -> element.eContainer() != null || location.table().isEmpty());
  }

  /** Returns the gravest problem of a cell or a setting. */
  public Optional<Problem> of(Element element, Column column) {
    return column
        .stored(element)
        .flatMap(
            cell ->
                first(
                    cell.row(),
                    location ->
                        cell.row() != element || location.column().equals(cell.column().name())));
  }

  /** Returns the gravest problem of a table or of any of its rows. */
  public Optional<Problem> of(TableSchema table) {
    return all.stream()
        .filter(
            finding ->
                finding
                    .location()
                    .table()
                    .filter(own -> own.name().equals(table.name()))
                    .isPresent())
        .map(Finding::problem)
        .findFirst();
  }

  private Optional<Problem> first(Element element, Predicate<Location> where) {
    return byElement.getOrDefault(element, List.of()).stream()
        .filter(finding -> where.test(finding.location()))
        .map(Finding::problem)
        .findFirst();
  }
}
