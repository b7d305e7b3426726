package org.millwright.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.core.Holds;
import org.millwright.model.core.Placement;
import org.millwright.model.core.SharedModel;
import org.millwright.model.core.Study;
import org.millwright.model.problem.Origin;
import org.millwright.model.schema.SharedPart;

/**
 * Puts a shared model into a study that holds nothing else, and takes it out again. In a file the
 * model is the root; in memory it has this frame, so that all that edits a study edits it too.
 */
final class Frame {
  private Frame() {}

  /** Returns nothing if the model's metamodel has no study for it. */
  static Optional<Study> around(SharedModel model) {
    for (EClassifier type : model.eClass().getEPackage().getEClassifiers()) {
      if (type instanceof EClass kind && Annotations.detail(kind, "kind").isPresent()) {
        for (EReference place : BuiltIns.sharedModels(kind)) {
          if (place.getEReferenceType() == model.eClass()) {
            return Optional.of(around(model, place));
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the shared model if the study only frames it, and else the study. It spoils the study.
   */
  static Element unwrap(Study study) {
    Optional<SharedPart> part = SharedPart.heldAlone(study).filter(held -> held.isAllOf(study));
    if (part.isEmpty()) {
      return study;
    }
    SharedModel model = part.get().in(study);
    Additions.find(study, CorePackage.Literals.HOLDS).ifPresent(EcoreUtil::remove);
    EcoreUtil.remove(model);
    model.setFormatVersion(study.getFormatVersion());
    model.setKindVersion(study.getKindVersion());
    model.setName(study.getName());
    handOver(study, study.getPlacements(), model, model.getPlacements());
    return model;
  }

  private static Study around(SharedModel model, EReference place) {
    Study study = (Study) EcoreUtil.create(place.getEContainingClass());
    study.setName(model.getName());
    model.setName(null);
    model.eUnset(CorePackage.Literals.SHARED_MODEL__FORMAT_VERSION);
    model.eUnset(CorePackage.Literals.SHARED_MODEL__KIND_VERSION);
    Origin.copy(model, study);
    handOver(model, model.getPlacements(), study, study.getPlacements());
    study.eSet(place, model);
    ((Holds) Additions.make(study, CorePackage.Literals.HOLDS))
        .setModel(new SharedPart(place).id());
    return study;
  }

  /** Moves what belongs to the root of a file. */
  private static void handOver(
      Element from, List<Placement> layout, Element to, List<Placement> newLayout) {
    to.getExtras().addAll(List.copyOf(from.getExtras()));
    to.getAdditions().addAll(List.copyOf(from.getAdditions()));
    newLayout.addAll(List.copyOf(layout));
    newLayout.stream()
        .filter(placement -> placement.getElement() == from)
        .forEach(placement -> placement.setElement(to));
  }
}
