package org.millwright.model.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.internal.Annotations;
import org.millwright.model.internal.Holding;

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
        } else if (!use.getEStructuralFeature().isMany()) {
          use.unset();
        } else if (!((EReference) use.getEStructuralFeature()).isContainment()) {
          // A study's own view of a table shows up here too, as the containment behind it.
          Holding.list(use.getEObject(), (EReference) use.getEStructuralFeature()).removeAll(gone);
        }
      }
    }
    if (!dependants.isEmpty()) {
      of(study, dependants);
    }
    Holding.of(study.eClass()).stream()
        .filter(home -> gone.stream().anyMatch(home::holds))
        .toList()
        .forEach(home -> home.live(study).removeAll(gone));
  }
}
