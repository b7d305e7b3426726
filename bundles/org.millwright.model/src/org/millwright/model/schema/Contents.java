package org.millwright.model.schema;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;

/** Typed access to a many-valued reference, which EMF's reflection leaves untyped. */
final class Contents {
  private Contents() {}

  static <T> List<T> of(EObject owner, EReference reference, Class<T> type) {
    return ((List<?>) owner.eGet(reference)).stream().map(type::cast).toList();
  }

  @SuppressWarnings("unchecked") // A reference's list holds EObjects, and checks their class.
  static InternalEList<EObject> live(EObject owner, EReference reference) {
    return (InternalEList<EObject>) owner.eGet(reference);
  }

  static void add(EObject owner, EReference reference, EObject child) {
    // The plain add first searches the list for the child, which is quadratic over a table.
    live(owner, reference).addUnique(child);
  }
}
