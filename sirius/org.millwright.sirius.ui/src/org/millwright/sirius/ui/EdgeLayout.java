package org.millwright.sirius.ui;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationFactory;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.millwright.sirius.Arrangement;

/** Lets an edge join the sides that face each other, and go round the shapes between them. */
final class EdgeLayout {
  // How far the middle of a label is from its edge.
  private static final int ABOVE = 10;
  private static final int BESIDE = 52;

  private EdgeLayout() {}

  static void apply(Edge edge, Arrangement arrangement) {
    Rectangle from = arrangement.box(edge.getSource().getElement());
    Rectangle to = arrangement.box(edge.getTarget().getElement());
    int right = to.x >= from.getMaxX() ? 1 : to.getMaxX() <= from.x ? -1 : 0;
    int down = right == 0 ? Integer.signum(to.y - from.y) : 0;
    edge.setSourceAnchor(anchor(right, down));
    edge.setTargetAnchor(anchor(-right, -down));
    Point start = side(from, right, down);
    Point end = side(to, -right, -down);
    List<Point> line =
        Stream.of(List.of(start), arrangement.bends(edge.getElement()), List.of(end))
            .flatMap(List::stream)
            .toList();
    RelativeBendpoints points = NotationFactory.eINSTANCE.createRelativeBendpoints();
    points.setPoints(
        line.stream()
            .map(
                at ->
                    new RelativeBendpoint(
                        at.x - start.x, at.y - start.y, at.x - end.x, at.y - end.y))
            .toList());
    edge.setBendpoints(points);
    Point offset =
        line.size() > 2 ? overFirstStretch(line) : new Point(0, right == 0 ? -BESIDE : -ABOVE);
    edge.eContents().stream()
        .filter(Node.class::isInstance)
        .map(label -> ((Node) label).getLayoutConstraint())
        .filter(Bounds.class::isInstance)
        .map(Bounds.class::cast)
        .forEach(
            label -> {
              label.setX(offset.x);
              label.setY(offset.y);
            });
  }

  /**
   * Returns the offset that keeps a label out of the lanes that its edge crosses. GMF counts it
   * from the middle of the edge, along and across the stretch that is there.
   */
  private static Point overFirstStretch(List<Point> line) {
    double[] lengths =
        IntStream.range(1, line.size())
            .mapToDouble(next -> line.get(next - 1).distance(line.get(next)))
            .toArray();
    double rest = Arrays.stream(lengths).sum() / 2;
    int stretch = 0;
    while (rest > lengths[stretch]) {
      rest -= lengths[stretch++];
    }
    Point corner = line.get(stretch);
    double cosine = (line.get(stretch + 1).x - corner.x) / lengths[stretch];
    double sine = (line.get(stretch + 1).y - corner.y) / lengths[stretch];
    double right = (line.get(0).x + line.get(1).x) / 2.0 - corner.x;
    double down = (line.get(0).y + line.get(1).y) / 2.0 - corner.y - ABOVE;
    return new Point(
        (int) (right * cosine + down * sine - rest), (int) (down * cosine - right * sine));
  }

  private static Point side(Rectangle box, int right, int down) {
    return new Point(box.x + (1 + right) * box.width / 2, box.y + (1 + down) * box.height / 2);
  }

  private static IdentityAnchor anchor(int right, int down) {
    IdentityAnchor anchor = NotationFactory.eINSTANCE.createIdentityAnchor();
    anchor.setId("(" + (1 + right) / 2.0 + "," + (1 + down) / 2.0 + ")");
    return anchor;
  }
}
