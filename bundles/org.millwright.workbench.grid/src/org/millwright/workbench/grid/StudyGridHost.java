package org.millwright.workbench.grid;

import org.millwright.model.core.Element;
import org.millwright.model.schema.Column;
import org.millwright.model.value.Value;
import org.millwright.workbench.session.Findings;
import org.millwright.workbench.session.StudySession;

/** The host of a grid that edits the study itself, through its history. */
public interface StudyGridHost extends GridHost {
  /** Returns the study's session. */
  StudySession session();

  @Override
  default Element root() {
    return session().study();
  }

  @Override
  default void edit(String label, Runnable change) {
    session().history().edit(label, change);
  }

  @Override
  default void set(Element row, Column column, Value value) {
    session().history().set(row, column, value);
  }

  @Override
  default Findings findings() {
    return session().checker().findings();
  }
}
