package org.millwright.model.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.internal.Annotations;

/** Takes elements out of a study, and leaves nothing that refers to them. */
final class Removal {
  private Removal() {}

  /** A cell that refers to one is emptied, unless its metamodel says that its row goes too. */
  static void of(Element study, Collection<? extends EObject> elements) {
    Set<EObject> gone = new HashSet<>(elements);
    if (study instanceof Study whole) {
      whole.getPlacements().removeIf(placement -> gone.contains(placement.getElement()));
    }
    List<EObject> dependants = new ArrayList<>();
    for (Collection<EStructuralFeature.Setting> uses :
        EcoreUtil.UsageCrossReferencer.findAll(gone, study).values()) {
      for (EStructuralFeature.Setting use : uses) {
        if (Annotations.detail(use.getEStructuralFeature(), "cascade").isPresent()) {
          dependants.add(use.getEObject());
        } else {
          use.unset();
        }
      }
    }
    if (!dependants.isEmpty()) {
      of(study, dependants);
    }
    gone.stream()
        .map(EObject::eContainmentFeature)
        .filter(Objects::nonNull)
        .distinct()
        .toList()
        .forEach(table -> Contents.live(study, table).removeAll(gone));
  }
}
