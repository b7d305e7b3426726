package org.millwright.diagram;

import java.util.Optional;
import org.millwright.model.core.Element;

/** A node or an edge. */
public sealed interface Part permits Node, Edge {
  /** Returns the row that selecting the part selects. */
  Optional<Element> subject();

  /** Returns the edit of its text, made in place. */
  Optional<Edit> change();

  /** Returns the edit that deletes it. */
  Optional<Edit> removal();

  /** Returns all its text, for a tooltip. */
  String description();
}
