package org.millwright.diagram;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.model.core.Element;

/**
 * A box of a diagram.
 *
 * @param id what it is known by
 * @param lane the frame that it lies in
 * @param row its place from the top, in half steps, if its kind lays the diagram out
 * @param caption what it says
 * @param weight how much it matters
 * @param subject the row that selecting it selects
 * @param edits what can be done to it
 * @param queue the small nodes that it holds, in order; they have no positions of their own
 */
public record Node(
    NodeId id,
    Lane lane,
    OptionalInt row,
    Caption caption,
    Weight weight,
    Optional<Element> subject,
    Edits edits,
    List<Node> queue)
    implements Part {
  /** Copies the queue. */
  public Node {
    queue = List.copyOf(queue);
  }

  /**
   * The text of a node.
   *
   * @param title its name
   * @param detail a second line, or empty for none
   * @param figure the number that matters most, or empty for none
   * @param tag a word or two that a plug-in marks it with, or empty for none
   * @param drawing what is drawn beside the text
   */
  public record Caption(String title, String detail, String figure, String tag, Drawing drawing) {
    /** Creates one of text alone. */
    public Caption(String title, String detail, String figure, String tag) {
      this(title, detail, figure, tag, Drawing.NONE);
    }

    /** Creates one with no tag. */
    public Caption(String title, String detail, String figure) {
      this(title, detail, figure, "");
    }
  }

  /**
   * What a node shows of the thing itself.
   *
   * @param length for a thing that is drawn to scale, its length as a share of the node's
   */
  public record Drawing(Optional<Symbol> symbol, OptionalDouble length) {
    /** Nothing is drawn. */
    public static final Drawing NONE = new Drawing(Optional.empty(), OptionalDouble.empty());
  }

  /** How much a node matters to the study or the result. */
  public enum Weight {
    NONE,
    USUAL,
    /** It is what holds the result back. */
    LIMITING
  }

  /** Tells whether the node plays no part. */
  public boolean isMuted() {
    return weight == Weight.NONE;
  }

  /** A check box on a node, with the edit that flips it. */
  public record Tick(boolean isOn, Edit flip) {}

  /**
   * What can be done to a node.
   *
   * @param group the group of settings that are its own figures, or empty
   */
  public record Edits(
      Optional<Edit> change, Optional<Edit> removal, Optional<Tick> tick, String group) {
    /** Creates those of a node with no settings of its own. */
    public Edits(Optional<Edit> change, Optional<Edit> removal, Optional<Tick> tick) {
      this(change, removal, tick, "");
    }
  }

  @Override
  public Optional<Edit> change() {
    return edits.change();
  }

  @Override
  public Optional<Edit> removal() {
    return edits.removal();
  }

  @Override
  public String description() {
    return Stream.of(caption.title(), caption.detail(), caption.figure(), caption.tag())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
