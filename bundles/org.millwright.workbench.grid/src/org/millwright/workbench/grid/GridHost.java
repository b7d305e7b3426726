package org.millwright.workbench.grid;

import java.util.List;
import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;
import org.millwright.workbench.session.Findings;

/** What a grid edits: the study, or an answer that is being adjusted by hand. */
public interface GridHost {
  /** Returns the element that holds the table. */
  Element root();

  /** Makes a change to the table. */
  void edit(String label, Runnable change);

  /** Pastes a block into another grid, if it suits that one better, and tells whether it did. */
  default boolean pastesElsewhere(String text) {
    return false;
  }

  /** Sets one cell of a row that exists. */
  void set(Element row, Column column, Value value);

  /** Returns the problems to mark. */
  Findings findings();

  /** Is told of the selected rows each time that the user moves the cursor. */
  void selected(List<Element> rows);
}
