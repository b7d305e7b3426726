package org.millwright.model.internal;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.NamedElement;

/** Gives a study what every one of its kind has: its shared models, and elements such as stages. */
public final class BuiltIns {
  private BuiltIns() {}

  /** Adds those that are missing. */
  public static void complete(EObject study) {
    for (EReference model : sharedModels(study.eClass())) {
      if (!study.eIsSet(model)) {
        study.eSet(model, EcoreUtil.create(model.getEReferenceType()));
      }
    }
    for (EReference contents : study.eClass().getEAllReferences()) {
      for (String name : Annotations.words(contents, "builtIn")) {
        List<EObject> elements = Holding.list(study, contents);
        if (elements.stream().noneMatch(other -> name.equals(((NamedElement) other).getName()))) {
          NamedElement element = (NamedElement) EcoreUtil.create(contents.getEReferenceType());
          element.setName(name);
          elements.add(element);
        }
      }
    }
  }

  /** Returns the references by which a study holds its shared models. */
  public static List<EReference> sharedModels(EClass study) {
    return study.getEAllContainments().stream()
        .filter(model -> CorePackage.Literals.SHARED_MODEL.isSuperTypeOf(model.getEReferenceType()))
        .toList();
  }
}
