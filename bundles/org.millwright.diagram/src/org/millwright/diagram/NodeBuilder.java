package org.millwright.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.millwright.model.core.Element;

/** Gives a node its optional parts. */
public final class NodeBuilder {
  private final NodeId id;
  private final Lane lane;
  private final String title;
  private final List<NodeBuilder> queue = new ArrayList<>();
  private String detail = "";
  private String figure = "";
  private String tag = "";
  private String group = "";
  private Node.Drawing drawing = Node.Drawing.NONE;
  private boolean isMuted;
  private boolean isLimiting;
  private OptionalInt row = OptionalInt.empty();
  private Optional<Element> subject = Optional.empty();
  private Optional<Edit> change = Optional.empty();
  private Optional<Edit> removal = Optional.empty();
  private Optional<Node.Tick> tick = Optional.empty();

  NodeBuilder(NodeId id, Lane lane, String title) {
    this.id = id;
    this.lane = lane;
    this.title = title;
  }

  /** Sets the second line to the phrases that are not empty. */
  public NodeBuilder detail(String... phrases) {
    detail =
        Arrays.stream(phrases).filter(text -> !text.isEmpty()).collect(Collectors.joining(" · "));
    return this;
  }

  /** Gives the node a symbol. */
  public NodeBuilder symbol(Symbol symbol) {
    drawing = new Node.Drawing(Optional.of(symbol), drawing.length());
    return this;
  }

  /** Draws a length to scale, beside the longest of its sort. */
  public NodeBuilder toScale(double length, double longest) {
    drawing =
        new Node.Drawing(
            drawing.symbol(),
            length > 0 && longest > 0
                ? OptionalDouble.of(Math.min(1, length / longest))
                : OptionalDouble.empty());
    return this;
  }

  /** Names the group of settings that selecting the node shows. */
  public NodeBuilder settings(String name) {
    group = name;
    return this;
  }

  /** Sets the number that matters most. */
  public NodeBuilder figure(String text) {
    figure = text;
    return this;
  }

  /**
   * Gives the node a place from the top. Two nodes with a second line must be two rows apart. If
   * every node has a row, they are laid out by it.
   */
  public NodeBuilder atRow(int place) {
    row = OptionalInt.of(place);
    return this;
  }

  /** Marks the node with a word or two, beside any that it has. */
  public NodeBuilder tag(String text) {
    tag = tag.isEmpty() ? text : tag + " · " + text;
    return this;
  }

  /** Says whether the node plays no part. */
  public NodeBuilder muted(boolean playsNoPart) {
    isMuted = playsNoPart;
    return this;
  }

  /** Says whether the node is a bottleneck. */
  public NodeBuilder limiting(boolean holdsBack) {
    isLimiting = holdsBack;
    return this;
  }

  /** Sets the row that selecting the node selects. */
  public NodeBuilder subject(Element element) {
    subject = Optional.of(element);
    return this;
  }

  /** Sets the edit that is made in place. */
  public NodeBuilder change(Edit edit) {
    change = Optional.of(edit);
    return this;
  }

  /** Sets the edit that deletes the node. */
  public NodeBuilder removal(Edit edit) {
    removal = Optional.of(edit);
    return this;
  }

  /** Puts a check box on the node. */
  public NodeBuilder tick(boolean isOn, Edit flip) {
    tick = Optional.of(new Node.Tick(isOn, flip));
    return this;
  }

  /** Adds a node to the queue, with another colour of the same lane. */
  NodeBuilder enqueue(NodeId other, String name, int colour) {
    NodeBuilder queued =
        new NodeBuilder(other, new Lane(lane.title(), lane.column(), colour), name);
    queue.add(queued);
    return queued;
  }

  Node build() {
    return new Node(
        id,
        lane,
        row,
        new Node.Caption(title, detail, figure, tag, drawing),
        isLimiting ? Node.Weight.LIMITING : isMuted ? Node.Weight.NONE : Node.Weight.USUAL,
        subject,
        new Node.Edits(change, removal, tick, group),
        queue.stream().map(NodeBuilder::build).toList());
  }
}
