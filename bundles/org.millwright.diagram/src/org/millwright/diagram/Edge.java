package org.millwright.diagram;

import java.util.Optional;
import org.millwright.model.core.Element;

/**
 * An arrow of a diagram.
 *
 * @param ends what it is known by
 * @param weight its width, from 0 for a hairline to 1 for the widest
 * @param label its text, or empty for none
 * @param subject the row that selecting it selects
 * @param change the edit of its value
 * @param removal the edit that deletes it
 */
public record Edge(
    Ends ends,
    double weight,
    Label label,
    Optional<Element> subject,
    Optional<Edit> change,
    Optional<Edit> removal)
    implements Part {
  /** How an edge is drawn. */
  public enum Style {
    /** Part of the study or of the result. */
    SOLID,
    /** Plays no part in the result. */
    FAINT,
    /** Today's practice. */
    DASHED
  }

  /** What an edge keeps from one description of a study to the next. */
  public record Ends(NodeId from, NodeId to, Style style) {}

  /**
   * The text of an edge.
   *
   * @param text the words, or empty for none
   * @param isAlwaysShown whether it is shown even when neither the edge nor an end is selected
   */
  public record Label(String text, boolean isAlwaysShown) {}

  /** Returns a hairline that says nothing and cannot be edited. */
  public static Edge of(NodeId from, NodeId to, Style style) {
    return new Edge(
        new Ends(from, to, style),
        0,
        new Label("", false),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /**
   * Returns the edge as wide as an amount is beside the largest, on a scale that shows small ones.
   */
  public Edge carrying(double amount, double largest) {
    double share = amount / largest;
    return new Edge(
        ends, share > 0 ? Math.sqrt(Math.min(1, share)) : 0, label, subject, change, removal);
  }

  /** Returns the edge with a label. */
  public Edge labelled(String text, boolean isAlwaysShown) {
    return new Edge(ends, weight, new Label(text, isAlwaysShown), subject, change, removal);
  }

  /** Returns the edge as a cell of a row, with the edits of its value and of deleting it. */
  public Edge editing(Element row, Edit value, Edit deletion) {
    return new Edge(
        ends, weight, label, Optional.of(row), Optional.of(value), Optional.of(deletion));
  }

  @Override
  public String description() {
    return label.text();
  }
}
