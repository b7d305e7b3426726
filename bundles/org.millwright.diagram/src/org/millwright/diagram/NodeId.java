package org.millwright.diagram;

import org.millwright.model.core.Element;

/**
 * What a node keeps from one description of a study to the next, and so what its position is saved
 * under.
 *
 * @param element the row that the node stands for, or the study if it stands for no single row
 * @param part what tells apart the nodes of one element
 */
public record NodeId(Element element, String part) {
  /** Returns the id of a row's only node. */
  public static NodeId of(Element row) {
    return new NodeId(row, "");
  }
}
