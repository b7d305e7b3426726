package org.millwright.workbench.ui;

import java.net.URL;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.millwright.model.problem.Problem;
import org.millwright.optimise.KindDescriptor;
import org.osgi.framework.FrameworkUtil;

/** The workbench's own icons, which are drawn for both themes. */
public enum Icon {
  ADD,
  ADJUST,
  COLUMN,
  CONNECT,
  DELETE,
  DIAGRAM,
  DIAL,
  DOWN,
  ERROR,
  EXPORT,
  FIND,
  FIT,
  FOLDER,
  GANTT,
  IMPORT,
  LAYOUT,
  NEW,
  NOTE,
  OPTIMISE,
  PACKED,
  PIN,
  POINTER,
  PRINT,
  REDO,
  RESULTS,
  SAVE,
  SCENARIOS,
  SETTINGS,
  STOP,
  STUDY,
  SWEEP,
  TABLE,
  UNDO,
  UP,
  WARNING,
  ZOOM_IN,
  ZOOM_OUT;

  /** Returns the icon of a problem. */
  public static Icon of(Problem problem) {
    return problem.isError() ? ERROR : WARNING;
  }

  /** Returns the large picture of a kind, or the logo if it has none. */
  public static Image of(KindDescriptor kind) {
    return kind.icon().map(Icon::load).orElseGet(Icon::logo);
  }

  /** Returns the product's logo. */
  public static Image logo() {
    return load(file("logo"));
  }

  /** Returns the picture at the head of a dialog. */
  public static Image banner() {
    return load(file("banner"));
  }

  /** Returns the picture in a file. It lives as long as the display. */
  public static Image load(URL file) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(file.toString()) == null) {
      images.put(file.toString(), ImageDescriptor.createFromURL(file));
    }
    return images.get(file.toString());
  }

  /** Returns the icon, which lives as long as the display. */
  public Image image() {
    return load(file(name()));
  }

  /** Returns the icon for an action. */
  public ImageDescriptor descriptor() {
    return ImageDescriptor.createFromURL(file(name()));
  }

  private static URL file(String name) {
    return FrameworkUtil.getBundle(Icon.class)
        .getEntry("icons/" + name.toLowerCase(Locale.ROOT) + ".svg");
  }
}
