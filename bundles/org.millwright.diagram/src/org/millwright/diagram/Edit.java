package org.millwright.diagram;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;

/**
 * A change that a diagram offers. The editor that makes it also records it for undo.
 *
 * @param label its name in menus
 * @param question what to ask first; the answer is never empty
 * @param change makes the change with the answer, and returns the node that it made, if any
 */
public record Edit(
    String label, Optional<Question> question, Function<Value, Optional<NodeId>> change) {
  /** Returns an edit that asks nothing. */
  public static Edit of(String label, Runnable change) {
    return new Edit(
        label,
        Optional.empty(),
        nothing -> {
          change.run();
          return Optional.empty();
        });
  }

  /** Returns an edit that asks for a value. */
  public static Edit asking(String label, Question question, Consumer<Value> change) {
    return new Edit(
        label,
        Optional.of(question),
        answer -> {
          change.accept(answer);
          return Optional.empty();
        });
  }

  /** Returns an edit that asks for a value and makes a node, or gives one a new id. */
  public static Edit making(String label, Question question, Function<Value, NodeId> change) {
    return new Edit(label, Optional.of(question), change.andThen(Optional::of));
  }

  /** Returns the edit of one cell or setting. */
  public static Edit cell(String label, String question, Element element, Column column) {
    return asking(
        label,
        new Question(question, column, column.get(element)),
        answer -> column.set(element, answer));
  }
}
