package org.millwright.workbench.api;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** Makes a page of the study editor: the {@code org.millwright.workbench.pages} extension point. */
public interface PageProvider {
  /**
   * Returns the title of the tab, or nothing if this study is to have no such page.
   *
   * @param label the title that the extension gives
   */
  default Optional<String> title(OpenStudy study, String label) {
    return Optional.of(label);
  }

  /**
   * Builds the page when it is first needed.
   *
   * @param parent an empty composite with a grid layout of one column
   */
  EditorPage create(Composite parent, OpenStudy study);
}
