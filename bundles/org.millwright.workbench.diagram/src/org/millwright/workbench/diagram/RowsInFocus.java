package org.millwright.workbench.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.diagram.DiagramKind;
import org.millwright.model.core.Element;

/**
 * The rows that a diagram is to show although it would fold them away, and the one that it traces.
 */
final class RowsInFocus {
  private static final int MOST = 30;

  private final Deque<Element> rows = new ArrayDeque<>();
  private Optional<Element> traced = Optional.empty();

  /** Adds a row, and forgets the oldest if there are many. */
  void add(Element row) {
    rows.push(row);
    if (rows.size() > MOST) {
      rows.removeLast();
    }
  }

  /**
   * Takes in the selected rows that have no node, and tells whether anything has changed. A traced
   * row stays so until another is selected, or nothing is.
   */
  boolean follow(List<Element> selected, Set<Element> shown, DiagramKind kind) {
    List<Element> hidden =
        selected.stream()
            .filter(row -> !shown.contains(row) && !rows.contains(row) && !kind.traces(row))
            .toList();
    hidden.forEach(this::add);
    Optional<Element> before = traced;
    traced =
        selected.stream()
            .filter(kind::traces)
            .findFirst()
            .or(() -> before.filter(any -> !selected.isEmpty()));
    return !hidden.isEmpty() || !traced.equals(before);
  }

  void clear() {
    rows.clear();
    traced = Optional.empty();
  }

  Set<Element> all() {
    return Stream.concat(rows.stream(), traced.stream()).collect(Collectors.toSet());
  }
}
