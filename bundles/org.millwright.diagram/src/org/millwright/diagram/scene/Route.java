package org.millwright.diagram.scene;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** The way that an edge takes: one curve, or several end to end where it goes round other nodes. */
record Route(List<CubicCurve2D> pieces) {
  private static final int CHORDS_A_PIECE = 24;

  /** Returns the route that is level at each of some points. */
  static Route through(List<Point2D> points) {
    return new Route(
        IntStream.range(1, points.size())
            .mapToObj(next -> level(points.get(next - 1), points.get(next)))
            .toList());
  }

  CubicCurve2D first() {
    return pieces.get(0);
  }

  CubicCurve2D last() {
    return pieces.get(pieces.size() - 1);
  }

  /** Returns the points at which its pieces meet. */
  List<Point2D> bends() {
    return pieces.stream().skip(1).map(CubicCurve2D::getP1).toList();
  }

  Rectangle2D bounds() {
    return pieces.stream()
        .map(CubicCurve2D::getBounds2D)
        .reduce(Rectangle2D::createUnion)
        .orElseThrow();
  }

  /** Returns the point at a share of the way, of which each piece has as much. */
  Point2D at(double share) {
    int index = Math.min(pieces.size() - 1, (int) (share * pieces.size()));
    CubicCurve2D curve = pieces.get(index);
    double done = share * pieces.size() - index;
    double rest = 1 - done;
    double first = rest * rest * rest;
    double second = 3 * rest * rest * done;
    double third = 3 * rest * done * done;
    double last = done * done * done;
    return new Point2D.Double(
        first * curve.getX1()
            + second * curve.getCtrlX1()
            + third * curve.getCtrlX2()
            + last * curve.getX2(),
        first * curve.getY1()
            + second * curve.getCtrlY1()
            + third * curve.getCtrlY2()
            + last * curve.getY2());
  }

  /** Returns short straight lines that follow it closely. */
  List<Line2D> chords() {
    int count = CHORDS_A_PIECE * pieces.size();
    return IntStream.range(0, count)
        .<Line2D>mapToObj(
            chord -> new Line2D.Double(at((double) chord / count), at((chord + 1.0) / count)))
        .toList();
  }

  double distance(Point2D point) {
    return chords().stream().mapToDouble(chord -> chord.ptSegDist(point)).min().orElseThrow();
  }

  private static CubicCurve2D level(Point2D from, Point2D to) {
    double middle = (from.getX() + to.getX()) / 2;
    return new CubicCurve2D.Double(
        from.getX(), from.getY(), middle, from.getY(), middle, to.getY(), to.getX(), to.getY());
  }
}
