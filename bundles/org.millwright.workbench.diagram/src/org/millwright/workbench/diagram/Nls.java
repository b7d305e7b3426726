package org.millwright.workbench.diagram;

import org.eclipse.osgi.util.NLS;

/** The text of this package, from {@code messages.properties} or a translation of that. */
final class Nls extends NLS {
  public static String arrangeAllBoxesAutomatically;
  public static String cancel;
  public static String chooseThisThenClick;
  public static String connect;
  public static String delete;
  public static String diagramWasNotExported;
  public static String dragBoxToMove;
  public static String dragFromOneBox;
  public static String drawingItsDiagram;
  public static String editItOnSettings;
  public static String export;
  public static String exportDiagram;
  public static String itsPlugInDescribes;
  public static String layOut;
  public static String layingOutDiagram;
  public static String move;
  public static String palette;
  public static String pngPicture;
  public static String saveDiagramAsSvg;
  public static String select;
  public static String showWholeDiagramCtrl;
  public static String svgPicture;
  public static String svgStaysSharpAt;
  public static String thisKindOfStudy;
  public static String useOtherPages;
  public static String zoomInCtrlAnd;
  public static String zoomOutCtrlAnd;

  static {
    initializeMessages(Nls.class.getPackageName() + ".messages", Nls.class);
  }

  private Nls() {}
}
