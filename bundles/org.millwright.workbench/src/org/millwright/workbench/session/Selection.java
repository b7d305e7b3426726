package org.millwright.workbench.session;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.workbench.ui.Signal;

/** The rows that are selected, in every page and view of one study. */
public final class Selection {
  private final Signal changed = new Signal();
  private List<Element> elements = List.of();
  private String group = "";

  /** Fires when other rows are selected. */
  public Signal changed() {
    return changed;
  }

  /** Returns the selected rows, or the study itself. */
  public List<Element> elements() {
    return List.copyOf(elements);
  }

  /** Selects rows, or the study itself. */
  public void set(List<Element> chosen) {
    set(chosen, "");
  }

  /** Selects them for a thing whose own figures are a group of the settings. */
  public void set(List<Element> chosen, String settings) {
    if (!elements.equals(chosen) || !group.equals(settings)) {
      group = settings;
      elements = List.copyOf(chosen);
      changed.fire();
    }
  }

  /** Returns that group, or empty for none. */
  public String group() {
    return group;
  }

  /** Forgets the rows that an edit has removed. */
  void prune(Study study) {
    set(elements.stream().filter(element -> EcoreUtil.isAncestor(study, element)).toList(), group);
  }
}
