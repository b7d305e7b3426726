package org.millwright.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.millwright.model.core.Element;
import org.millwright.model.core.NamedElement;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.SharedPart;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Value;
import org.millwright.report.Report;

/** Collects a {@link Diagram}, and tells the kind what the user wants to see. */
public final class DiagramBuilder {
  /** A lane with more rows than this could be neither read nor laid out quickly. */
  private static final int MOST_ROWS = 300;

  private final Study study;
  private final StudySchema schema;
  private final Optional<Report> result;
  private final List<Choice> wanted;
  private final Set<Element> inFocus;
  private final Map<NodeId, NodeBuilder> nodes = new LinkedHashMap<>();
  private final Map<Edge.Ends, Edge> edges = new LinkedHashMap<>();
  private final List<Tool> tools = new ArrayList<>();
  private final List<Choice> choices = new ArrayList<>();
  private BiFunction<Node, Node, Optional<Edit>> connections = Diagram.NO_CONNECTIONS;
  private String hint = "";

  private DiagramBuilder(
      Study study, Optional<Report> result, List<Choice> wanted, Set<Element> inFocus) {
    this.study = study;
    this.result = result;
    this.wanted = wanted;
    this.inFocus = inFocus;
    schema = StudySchema.of(study.eClass());
  }

  /**
   * Describes a study.
   *
   * @param result an answer to the study as it is now, to draw onto it
   * @param wanted what the user has chosen
   * @param inFocus rows to show even where others are folded away
   */
  public static Diagram describe(
      DiagramKind kind,
      Study study,
      Optional<Report> result,
      List<Choice> wanted,
      Set<Element> inFocus) {
    DiagramBuilder builder = new DiagramBuilder(study, result, wanted, inFocus);
    kind.describe(study, builder);
    SharedPart.heldAlone(study)
        .ifPresent(
            part ->
                builder.hint(
                    "This is a shared "
                        + part.noun()
                        + ". What you change here counts in every study that uses it."));
    Decorators.of(study).decorate(builder);
    return builder.build();
  }

  /**
   * Tells whether a table or a setting is to be edited here. A shared model alone has only some.
   */
  public boolean offers(String name) {
    return SharedPart.heldAlone(study).map(part -> part.names().contains(name)).orElse(true);
  }

  /** Returns the rows to show even where others are folded away, and any that the kind traces. */
  public Set<Element> inFocus() {
    return Set.copyOf(inFocus);
  }

  /** Finds the node that has been added for a row. */
  public Optional<NodeBuilder> find(Element row) {
    return Optional.ofNullable(nodes.get(NodeId.of(row)));
  }

  /** Returns the answer to draw onto the diagram, if there is one. */
  public Optional<Report> result() {
    return result;
  }

  /**
   * Returns a column of a table of the result by the names of its rows; it is empty with no result.
   */
  public Map<String, Double> result(String table, String column) {
    return result
        .flatMap(report -> report.table(table))
        .map(found -> found.numbers(column))
        .orElse(Map.of());
  }

  /** Returns one of the study's columns. */
  public Column column(String table, String column) {
    return schema.table(table).orElseThrow().column(study, column).orElseThrow();
  }

  /** Returns one of the study's settings. */
  public Column setting(String name) {
    return schema.setting(name).orElseThrow();
  }

  /**
   * Offers a choice, and returns the option in force, which is the first unless the user chose
   * another.
   */
  public String choice(String label, List<String> options) {
    String chosen =
        wanted.stream()
            .filter(choice -> choice.label().equals(label))
            .map(Choice::chosen)
            .filter(options::contains)
            .findFirst()
            .orElse(options.get(0));
    choices.add(new Choice(label, options, chosen));
    return chosen;
  }

  /** Adds a node, or returns the one that has this id. */
  public NodeBuilder node(NodeId id, Lane lane, String title) {
    return nodes.computeIfAbsent(id, absent -> new NodeBuilder(id, lane, title));
  }

  /**
   * Adds a node that can be renamed and deleted for each row that is wanted, and one that counts
   * the other rows.
   *
   * @param finish gives a row's node its other parts
   * @return the rows that got a node
   */
  public <R extends NamedElement> List<R> rows(
      List<R> rows, Lane lane, Predicate<R> isWanted, BiConsumer<R, NodeBuilder> finish) {
    List<R> shown = new ArrayList<>();
    for (R row : rows) {
      if (inFocus.contains(row) || (shown.size() < MOST_ROWS && isWanted.test(row))) {
        shown.add(row);
        finish.accept(row, row(row, title -> node(NodeId.of(row), lane, title)));
      }
    }
    if (shown.size() < rows.size()) {
      node(new NodeId(study, "more " + lane.title()), lane, rows.size() - shown.size() + " more")
          .detail("Select one in a table to see it")
          .muted(true);
    }
    return shown;
  }

  /**
   * Adds a small node for a row to the queue of a node that is there already. It shows only its
   * name. Dragging it onto another node makes their {@link #connections connection}.
   */
  public NodeBuilder queued(NodeId holder, NamedElement row, int colour) {
    // A holder that is folded away takes its queue with it.
    NodeBuilder shown = nodes.getOrDefault(holder, new NodeBuilder(holder, new Lane("", 0, 0), ""));
    return row(row, title -> shown.enqueue(NodeId.of(row), title, colour));
  }

  /** Adds an edge. It is left out unless both its ends are added too. */
  public void edge(Edge edge) {
    edges.put(edge.ends(), edge);
  }

  /** Adds an entry to the palette. */
  public void tool(Tool tool) {
    tools.add(tool);
  }

  /** Adds an entry to the palette that asks for a name and appends a row to a table. */
  public void rowTool(String table, Lane lane) {
    tool(appending(table, lane));
  }

  /** Adds such an entry with a symbol. */
  public void rowTool(String table, Lane lane, Symbol symbol) {
    tool(appending(table, lane).showing(symbol));
  }

  private Tool appending(String table, Lane lane) {
    TableSchema rows = schema.table(table).orElseThrow();
    Column name = nameColumn(rows);
    Question question = new Question("Name of the " + name.name(), name, Value.EMPTY);
    return new Tool(
        name.label(),
        lane.colour(),
        Edit.making(
            "Add " + name.name(),
            question,
            answer -> {
              Element row = rows.addRow(study);
              name.set(row, answer);
              return NodeId.of(row);
            }));
  }

  /** Says which nodes may be joined, by returning the edit that joins them. */
  public void connections(BiFunction<Node, Node, Optional<Edit>> rule) {
    connections = rule;
  }

  /** Sets the sentence on how to read the picture, or on how to begin it. */
  public void hint(String sentence) {
    hint = sentence;
  }

  private NodeBuilder row(NamedElement row, Function<String, NodeBuilder> adding) {
    TableSchema table = schema.tableOf(row).orElseThrow();
    Column name = nameColumn(table);
    String title = Objects.requireNonNullElse(row.getName(), "Unnamed " + name.name());
    return adding
        .apply(title)
        .subject(row)
        .change(Edit.cell("Rename", "Name of the " + name.name(), row, name))
        .removal(Edit.of("Delete " + title, () -> table.removeRows(study, List.of(row))));
  }

  /** The name is inherited, and so comes before the columns of the row's own class. */
  private static Column nameColumn(TableSchema table) {
    return table.fixedColumns().get(0);
  }

  private Diagram build() {
    return new Diagram(
        nodes.values().stream().map(NodeBuilder::build).toList(),
        edges.values().stream()
            .filter(
                edge ->
                    nodes.containsKey(edge.ends().from()) && nodes.containsKey(edge.ends().to()))
            .toList(),
        tools,
        choices,
        connections,
        hint);
  }
}
