package org.millwright.workbench.editor;

import org.millwright.workbench.session.Source;
import org.millwright.workbench.ui.TitledInput;

/** A study that has been read, for an editor to show. */
final class StudyInput extends TitledInput {
  private final Source source;

  StudyInput(Source source) {
    super(source.title());
    this.source = source;
  }

  Source source() {
    return source;
  }
}
