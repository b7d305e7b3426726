package org.millwright.sirius.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.core.NamedElement;
import org.millwright.model.core.Placement;
import org.millwright.model.core.Study;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;
import org.millwright.model.value.Names;

/** Gives the Properties view the columns of a row, or the settings of a study, of any kind. */
public final class RowProviderFactory extends AdapterFactoryImpl {
  @Override
  public boolean isFactoryForType(Object type) {
    return type == this
        || type == CorePackage.eINSTANCE
        || type instanceof EPackage metamodel
            && metamodel.getEClassifiers().stream()
                .anyMatch(
                    each ->
                        each instanceof EClass row
                            && row.getEAllSuperTypes().contains(CorePackage.Literals.STUDY))
        || type == IItemLabelProvider.class
        || type == IItemPropertySource.class;
  }

  @Override
  public Adapter adapt(Notifier target, Object type) {
    return target instanceof Element || target instanceof Placement
        ? super.adapt(target, this)
        : null;
  }

  @Override
  protected Adapter createAdapter(Notifier target) {
    return new RowProvider(this);
  }

  private static final class RowProvider extends ItemProviderAdapter
      implements IItemLabelProvider, IItemPropertySource {
    RowProvider(RowProviderFactory factory) {
      super(factory);
    }

    @Override
    public Object getImage(Object row) {
      EObject element = (EObject) row;
      return SymbolImages.of(
          EcoreUtil.getRootContainer(element) instanceof Study
              ? Drawing.of(element).node(element).flatMap(node -> node.caption().drawing().symbol())
              : Optional.empty());
    }

    @Override
    public String getText(Object row) {
      if (!(row instanceof Element element)) {
        return ((Placement) row).getPart();
      }
      return table(element)
          .map(table -> Names.label(table.name()) + ": " + String.join(" · ", table.key(element)))
          .orElse(element instanceof NamedElement named ? named.getName() : "Settings");
    }

    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object row) {
      if (!(row instanceof Element element)
          || !(EcoreUtil.getRootContainer(element) instanceof Study study)) {
        return List.of();
      }
      List<Column> columns =
          element == study
              ? StudySchema.of(study.eClass()).settings()
              : table(element)
                  .map(table -> table.columnsInUse(study, table.rows(study)))
                  .orElse(List.of());
      return columns.stream()
          .<IItemPropertyDescriptor>map(column -> new CellProperty(column, study, adapterFactory))
          .toList();
    }

    private static Optional<TableSchema> table(Element row) {
      return Optional.of(EcoreUtil.getRootContainer(row))
          .flatMap(study -> StudySchema.of(study.eClass()).tableOf(row));
    }
  }
}
