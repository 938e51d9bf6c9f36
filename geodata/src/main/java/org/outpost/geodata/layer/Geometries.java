package org.outpost.geodata.layer;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.outpost.api.InputException;

/** Builds geometry by the same rules for every format. Callers add the place to its errors. */
final class Geometries {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** Real collections nest once or twice; the limit keeps damaged ones off the stack. */
  static final int MAX_DEPTH = 32;

  private Geometries() {}

  static Geometry empty() {
    return FACTORY.createGeometryCollection();
  }

  static Coordinate coordinate(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InputException("a coordinate is not a finite number. Correct the geometry.");
    }
    return new Coordinate(x, y);
  }

  /** A single point, which JTS refuses, becomes a line of length zero. */
  static LineString line(Coordinate[] points) {
    return FACTORY.createLineString(
        points.length == 1 ? new Coordinate[] {points[0], points[0].copy()} : points);
  }

  /** Closes a ring whose last point does not repeat its first. */
  static LinearRing ring(Coordinate[] points) {
    Coordinate[] closed = points;
    if (points.length > 0 && !points[0].equals2D(points[points.length - 1])) {
      closed = Arrays.copyOf(points, points.length + 1);
      closed[points.length] = points[0].copy();
    }
    if (closed.length > 0 && closed.length < 4) {
      throw new InputException(
          "a polygon's ring has fewer than three corners. Redraw or remove it.");
    }
    return FACTORY.createLinearRing(closed);
  }

  /** The first ring is the outline, and the others are holes. */
  static Polygon polygon(List<LinearRing> rings) {
    if (rings.stream().allMatch(LinearRing::isEmpty)) {
      return FACTORY.createPolygon();
    }
    if (rings.get(0).isEmpty()) {
      throw new InputException("a polygon has holes but no outline. Redraw or remove it.");
    }
    return FACTORY.createPolygon(
        rings.get(0),
        rings.stream().skip(1).filter(ring -> !ring.isEmpty()).toArray(LinearRing[]::new));
  }

  /** A copy with each of its points replaced. */
  static Geometry map(Geometry geometry, UnaryOperator<Coordinate> change) {
    Geometry copy = geometry.copy();
    copy.apply((CoordinateFilter) point -> point.setCoordinate(change.apply(point)));
    copy.geometryChanged();
    return copy;
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          "the geometry is nested more than " + MAX_DEPTH + " deep. Split it into single parts.");
    }
  }
}
