package org.millwright.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Internal.SettingDelegate;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.BasicSettingDelegate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.NamedElement;

/**
 * The setting delegates of {@code urn:millwright:stored}. They let a study offer flat settings and
 * tables, while the values lie on the things that they describe.
 */
public final class StoredElsewhere implements SettingDelegate.Factory {
  @Override
  public SettingDelegate createSettingDelegate(EStructuralFeature view) {
    return StoragePath.nameOf(view)
        .<SettingDelegate>map(link -> new NameOfTarget(view, link))
        .orElseGet(() -> new InSharedModel(view));
  }

  /** A setting or a table of a study. */
  private static final class InSharedModel extends BasicSettingDelegate.Stateless {
    private final List<StoragePath> paths;

    InSharedModel(EStructuralFeature view) {
      super(view);
      paths = StoragePath.of(view);
    }

    @Override
    protected Object get(InternalEObject study, boolean resolve, boolean coreType) {
      StoragePath path =
          paths.size() == 1
              ? paths.get(0)
              : paths.stream().filter(each -> isSet(study, each)).findFirst().orElse(paths.get(0));
      return path.make(study).eGet(path.feature());
    }

    @Override
    protected void set(InternalEObject study, Object value) {
      paths.forEach(path -> path.make(study).eSet(path.feature(), value));
    }

    @Override
    protected boolean isSet(InternalEObject study) {
      return paths.stream().anyMatch(path -> isSet(study, path));
    }

    @Override
    protected void unset(InternalEObject study) {
      paths.forEach(path -> path.find(study).ifPresent(holder -> holder.eUnset(path.feature())));
    }

    private static boolean isSet(EObject study, StoragePath path) {
      return path.find(study).filter(holder -> holder.eIsSet(path.feature())).isPresent();
    }
  }

  /** A text column of a row that is really a link, such as its period. */
  private static final class NameOfTarget extends BasicSettingDelegate.Stateless {
    private final EReference link;

    NameOfTarget(EStructuralFeature view, EReference link) {
      super(view);
      this.link = link;
    }

    @Override
    protected String get(InternalEObject row, boolean resolve, boolean coreType) {
      return row.eGet(link) instanceof NamedElement target ? target.getName() : null;
    }

    @Override
    protected void set(InternalEObject row, Object name) {
      row.eSet(link, name == null ? null : named(EcoreUtil.getRootContainer(row), (String) name));
    }

    @Override
    protected boolean isSet(InternalEObject row) {
      return row.eIsSet(link);
    }

    @Override
    protected void unset(InternalEObject row) {
      row.eUnset(link);
    }

    /**
     * A row that is in no study yet gets a target of its own, until {@link Links} takes that in.
     */
    private EObject named(EObject root, String name) {
      Optional<Holding> home =
          Holding.ofType(root.eClass(), link.getEReferenceType()).stream().findFirst();
      for (EObject known : home.map(found -> found.elements(root)).orElse(List.of())) {
        if (name.equals(((NamedElement) known).getName())) {
          return known;
        }
      }
      NamedElement target = (NamedElement) EcoreUtil.create(link.getEReferenceType());
      target.setName(name);
      home.ifPresent(found -> found.add(root, target));
      return target;
    }
  }
}
