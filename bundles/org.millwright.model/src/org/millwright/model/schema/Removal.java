package org.millwright.model.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Element;
import org.millwright.model.core.Placement;
import org.millwright.model.core.Study;
import org.millwright.model.internal.Annotations;
import org.millwright.model.internal.Holding;

/**
 * Takes elements out of a study, and leaves nothing that refers to them. A cell that refers to one
 * is emptied, unless its metamodel says that its row goes too.
 */
public final class Removal {
  /**
   * What a removal does to some other rows.
   *
   * @param table the name of their table
   * @param column the label of the cells that are emptied, or nothing if the rows are deleted
   */
  public record Loss(String table, Optional<String> column, long rows) {}

  private record Use(EObject owner, EReference link) {}

  private final Element study;
  private final Set<EObject> gone;
  private final List<EObject> dependants = new ArrayList<>();
  private final Set<Use> emptied = new LinkedHashSet<>();

  private Removal(Element study, Collection<? extends EObject> elements) {
    this.study = study;
    gone = new HashSet<>(elements);
    List<EObject> last = List.copyOf(elements);
    while (!last.isEmpty()) {
      last = follow(last);
      dependants.addAll(last);
    }
    emptied.removeIf(use -> gone.contains(use.owner()));
  }

  /** Says what would go with some elements, and changes nothing. */
  public static List<Loss> losses(Element study, Collection<? extends Element> elements) {
    Removal removal = new Removal(study, elements);
    List<Loss> losses = new ArrayList<>();
    for (TableSchema table : StudySchema.of(study.eClass()).tables()) {
      losses.add(
          new Loss(
              table.name(),
              Optional.empty(),
              removal.dependants.stream().filter(table.holding()::holds).count()));
      for (Column column : table.fixedColumns()) {
        losses.add(
            new Loss(
                table.name(),
                Optional.of(column.label()),
                removal.emptied.stream()
                    .filter(
                        use -> use.link() == column.feature && table.holding().holds(use.owner()))
                    .count()));
      }
    }
    return losses.stream().filter(loss -> loss.rows() > 0).toList();
  }

  static void of(Element study, Collection<? extends EObject> elements) {
    new Removal(study, elements).run();
  }

  /** Notes all that refers to some elements, and returns the rows that go with them. */
  private List<EObject> follow(List<EObject> elements) {
    Set<EClass> types = elements.stream().map(EObject::eClass).collect(Collectors.toSet());
    Map<EClass, List<EReference>> links = new HashMap<>();
    List<EObject> found = new ArrayList<>();
    TreeIterator<EObject> all = EcoreUtil.getAllContents(List.of(study), false);
    while (all.hasNext()) {
      EObject owner = all.next();
      if (gone.contains(owner)) {
        all.prune();
        continue;
      }
      for (EReference link : links.computeIfAbsent(owner.eClass(), type -> linksTo(type, types))) {
        note(new Use(owner, link), found);
      }
    }
    return found;
  }

  private static List<EReference> linksTo(EClass owner, Set<EClass> types) {
    return owner.getEAllReferences().stream()
        .filter(
            link ->
                !link.isContainment()
                    && !link.isDerived()
                    && types.stream().anyMatch(link.getEReferenceType()::isSuperTypeOf))
        .toList();
  }

  private void note(Use use, List<EObject> found) {
    boolean refers =
        use.link().isMany()
            ? Holding.list(use.owner(), use.link()).stream().anyMatch(gone::contains)
            : gone.contains(use.owner().eGet(use.link()));
    if (refers && Annotations.detail(use.link(), "cascade").isEmpty()) {
      emptied.add(use);
    } else if (refers && gone.add(use.owner())) {
      found.add(use.owner());
    }
  }

  private void run() {
    if (study instanceof Study whole) {
      whole
          .getPlacements()
          .removeAll(
              whole.getPlacements().stream()
                  .filter(placement -> gone.contains(placement.getElement()))
                  .collect(Collectors.toSet()));
    }
    for (Use use : emptied) {
      if (use.link().isMany()) {
        Holding.list(use.owner(), use.link()).removeAll(gone);
      } else if (!(use.owner() instanceof Placement)) {
        use.owner().eUnset(use.link());
      }
    }
    for (Holding home : Holding.of(study.eClass())) {
      List<EObject> rows = home.elements(study);
      if (!rows.isEmpty() && gone.containsAll(rows)) {
        home.live(study).clear();
      } else if (rows.stream().anyMatch(gone::contains)) {
        home.live(study).removeAll(gone);
      }
    }
  }
}
