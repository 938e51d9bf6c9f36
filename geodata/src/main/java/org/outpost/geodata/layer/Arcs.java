package org.outpost.geodata.layer;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.outpost.api.InputException;

/** Draws circular arcs with straight segments. */
final class Arcs {
  /** With steps of a degree, a circle loses 0.005 % of its area. */
  private static final double STEP = Math.toRadians(1);

  private Arcs() {}

  /** A circular string: each arc is given by its start, a point on it and its end. */
  static Coordinate[] straighten(Coordinate[] points) {
    if (points.length > 0 && points.length % 2 == 0) {
      throw new InputException("a curve has an even number of points. Export the layer again.");
    }
    List<Coordinate> line = new ArrayList<>();
    for (int i = 0; i < points.length; i += 2) {
      if (i > 0) {
        between(points[i - 2], points[i - 1], points[i], line);
      }
      line.add(points[i]);
    }
    return line.toArray(Coordinate[]::new);
  }

  private static void between(
      Coordinate start, Coordinate via, Coordinate end, List<Coordinate> line) {
    boolean circle = start.equals2D(end);
    double area = Triangle.area(start, via, end);
    if (!circle && area <= 1e-12 * Math.pow(start.distance(end), 2)) {
      line.add(via);
      return;
    }
    Coordinate centre =
        circle ? LineSegment.midPoint(start, via) : Triangle.circumcentre(start, via, end);
    double sign = Orientation.index(start, via, end) == Orientation.CLOCKWISE ? -1 : 1;
    double from = Angle.angle(centre, start);
    double sweep =
        circle ? 2 * Math.PI : Angle.normalizePositive(sign * (Angle.angle(centre, end) - from));
    int steps = (int) Math.max(2, Math.ceil(sweep / STEP));
    for (int step = 1; step < steps; step++) {
      double angle = from + sign * sweep * step / steps;
      line.add(
          Geometries.coordinate(
              centre.x + centre.distance(start) * Math.cos(angle),
              centre.y + centre.distance(start) * Math.sin(angle)));
    }
  }
}
