package org.millwright.diagram;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;

/**
 * The picture of one kind of study: the {@code org.millwright.diagram.diagrams} extension point.
 */
public interface DiagramKind {
  /**
   * Adds the nodes, edges and tools of a study, without changing it. It is called after every edit,
   * so cells may be missing or wrong.
   */
  void describe(Study study, DiagramBuilder diagram);

  /** Returns the picture that a plug-in contributes for a kind, if one does. */
  static Optional<DiagramKind> of(String kindId) throws CoreException {
    for (IConfigurationElement element :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.millwright.diagram.diagrams")) {
      if (kindId.equals(element.getAttribute("kind"))) {
        return Optional.of((DiagramKind) element.createExecutableExtension("class"));
      }
    }
    return Optional.empty();
  }

  /** Tells whether selecting a row changes the picture. The last such row is then in focus. */
  default boolean traces(Element row) {
    return false;
  }
}
