package org.millwright.workbench.editor;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.millwright.model.core.Element;
import org.millwright.workbench.session.Selection;

/** Gives the platform, and so other plug-ins, the selection of a study. */
final class SharedSelection implements ISelectionProvider {
  private final Selection selection;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

  SharedSelection(Selection selection, Widget owner) {
    this.selection = selection;
    selection
        .changed()
        .connect(
            owner,
            () ->
                listeners.forEach(
                    listener ->
                        listener.selectionChanged(
                            new SelectionChangedEvent(this, getSelection()))));
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(selection.elements());
  }

  @Override
  public void setSelection(ISelection chosen) {
    if (chosen instanceof IStructuredSelection items) {
      selection.set(
          items.stream().filter(Element.class::isInstance).map(Element.class::cast).toList());
    }
  }
}
