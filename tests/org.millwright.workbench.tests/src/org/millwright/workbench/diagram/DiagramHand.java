package org.millwright.workbench.diagram;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.millwright.diagram.Edge;
import org.millwright.diagram.Node;
import org.millwright.diagram.scene.Scene;
import org.millwright.diagram.scene.Spot;
import org.millwright.workbench.Desk;

/** Works the diagram in front with the mouse, finding nodes by their titles. */
public final class DiagramHand {
  private final DiagramCanvas canvas = Desk.only(DiagramCanvas.class);

  /** Returns the canvas. */
  public DiagramCanvas canvas() {
    return canvas;
  }

  /** Returns what is shown. */
  public Scene scene() {
    return canvas.scene();
  }

  /** Returns the title of every node. */
  public List<String> titles() {
    return scene().diagram().allNodes().stream().map(node -> node.caption().title()).toList();
  }

  /** Returns a node. */
  public Node node(String title) {
    return scene().diagram().allNodes().get(titles().indexOf(title));
  }

  /** Returns where a node is in the scene. */
  public Spot spot(String title) {
    return scene().spots().get(node(title).id());
  }

  /** Returns the middle of a node on the canvas. */
  public Point middle(String title) {
    return middle(scene().box(node(title)));
  }

  /** Returns the zoom. */
  public double zoom() {
    return canvas.viewport().zoom();
  }

  /** Selects a node. */
  public void click(String title) {
    Desk.drag(canvas, middle(title), middle(title));
  }

  /** Selects the edge between two nodes. */
  public void clickEdge(String from, String to) {
    Edge edge =
        scene().diagram().edges().stream()
            .filter(
                each ->
                    each.ends().from().equals(node(from).id())
                        && each.ends().to().equals(node(to).id()))
            .findFirst()
            .orElseThrow();
    Desk.drag(canvas, middle(scene().box(edge)), middle(scene().box(edge)));
  }

  /** Clicks a node's check box. */
  public void tick(String title) {
    Point box = middle(scene().tickBox(node(title)));
    Desk.drag(canvas, box, box);
  }

  /** Drags from one node's handle to another node. */
  public void connect(String from, String to) {
    Desk.drag(canvas, middle(scene().handle(node(from))), middle(to));
  }

  /** Takes a tool from the palette, clicks in the diagram, and answers the prompt. */
  public void create(String tool, String answer) {
    Desk.press(tool);
    Desk.drag(canvas, new Point(100, 60), new Point(100, 60));
    type(answer);
  }

  /** Answers the prompt that is open. */
  public void type(String answer) {
    Desk.answer(canvas, answer, SWT.CR);
  }

  private Point middle(java.awt.Rectangle box) {
    Rectangle shown = canvas.viewport().toCanvas(box);
    return new Point(shown.x + shown.width / 2, shown.y + shown.height / 2);
  }
}
