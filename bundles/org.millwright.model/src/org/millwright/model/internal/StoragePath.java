package org.millwright.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.NamedElement;

/**
 * Where a setting or a table of a study is stored, if that is in one of its shared models. The
 * metamodel writes it as {@code plant.machines}, or as {@code stages[EAF].minutes} for a figure of
 * a built-in element.
 *
 * @param via the study's reference to the shared model, or to the built-in elements
 * @param member the name of the built-in element, or empty for the shared model itself
 * @param feature what holds the value there
 */
public record StoragePath(EReference via, String member, EStructuralFeature feature) {
  static final String SOURCE = "urn:millwright:stored";
  private static final Pattern FORM = Pattern.compile("(\\w+)(?:\\[(.+)])?\\.(\\w+)");

  /** Returns the places of a study's feature. It has several if two models both need its value. */
  public static List<StoragePath> of(EStructuralFeature view) {
    return FORM.matcher(Objects.toString(EcoreUtil.getAnnotation(view, SOURCE, "in"), ""))
        .results()
        .map(
            parts -> {
              EReference via =
                  (EReference) view.getEContainingClass().getEStructuralFeature(parts.group(1));
              return new StoragePath(
                  via,
                  Objects.toString(parts.group(2), ""),
                  via.getEReferenceType().getEStructuralFeature(parts.group(3)));
            })
        .toList();
  }

  /** Returns the reference whose element's name a text column shows, if it is such a column. */
  public static Optional<EReference> nameOf(EStructuralFeature text) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(text, SOURCE, "nameOf"))
        .map(name -> (EReference) text.getEContainingClass().getEStructuralFeature(name));
  }

  /** Returns the study's reference to the shared model. */
  public EReference model() {
    return member.isEmpty() ? via : of(via).get(0).model();
  }

  /** Finds what holds the value. A study that a factory has just made has nothing yet. */
  Optional<EObject> find(EObject study) {
    if (member.isEmpty()) {
      return Optional.ofNullable((EObject) study.eGet(via));
    }
    return Holding.list(study, via).stream()
        .filter(element -> member.equals(((NamedElement) element).getName()))
        .findFirst();
  }

  /** Returns what holds the value, and first gives the study what is missing on the way there. */
  EObject make(EObject study) {
    return find(study)
        .orElseGet(
            () -> {
              BuiltIns.complete(study);
              return find(study).orElseThrow();
            });
  }
}
