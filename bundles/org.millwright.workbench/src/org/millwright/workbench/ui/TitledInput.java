package org.millwright.workbench.ui;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** The input of an editor that is not reopened at the next start. It is equal only to itself. */
public class TitledInput extends PlatformObject implements IEditorInput {
  private final String title;

  /** Takes the text of the editor's tab. */
  public TitledInput(String title) {
    this.title = title;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icon.STUDY.descriptor();
  }

  @Override
  public String getName() {
    return title;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return title;
  }
}
