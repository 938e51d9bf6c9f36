package org.outpost.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.outpost.geodata.crs.Crs;

/**
 * An area in the input's own coordinates, with holes and any number of parts.
 *
 * @param boundsAreas the running sum of the areas of the parts' bounds
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Region(Geometry shape, Crs crs, IndexedPointInAreaLocator locator, double[] boundsAreas) {
  static Region of(Geometry shape, Crs crs) {
    double[] boundsAreas = new double[shape.getNumGeometries()];
    double sum = 0;
    for (int part = 0; part < boundsAreas.length; part++) {
      sum += shape.getGeometryN(part).getEnvelopeInternal().getArea();
      boundsAreas[part] = sum;
    }
    return new Region(shape, crs, new IndexedPointInAreaLocator(shape), boundsAreas);
  }

  Envelope bounds() {
    return shape.getEnvelopeInternal();
  }

  /** Whether the point is inside or on the edge. */
  boolean covers(Coordinate point) {
    return locator.locate(point) != Location.EXTERIOR;
  }

  /** The area, in square metres where the coordinate system is known. */
  double area() {
    double area = 0;
    for (int part = 0; part < boundsAreas.length; part++) {
      Coordinate centre = shape.getGeometryN(part).getCentroid().getCoordinate();
      double[] unit = crs.metresPerUnit(centre.x, centre.y);
      area += shape.getGeometryN(part).getArea() * unit[0] * unit[1];
    }
    return area;
  }

  /** A point drawn uniformly in the region's coordinates. */
  Coordinate randomPoint(RandomGenerator random) {
    double total = boundsAreas[boundsAreas.length - 1];
    while (true) {
      int found = Arrays.binarySearch(boundsAreas, random.nextDouble(total));
      int part = found < 0 ? -found - 1 : found;
      Envelope bounds = bounds(part);
      Coordinate point =
          new Coordinate(
              bounds.getMinX() + random.nextDouble() * bounds.getWidth(),
              bounds.getMinY() + random.nextDouble() * bounds.getHeight());
      // Bounds overlap, so a point counts only for the part that it was drawn for.
      if (covers(point) && (boundsAreas.length == 1 || isIn(part, point))) {
        return point;
      }
    }
  }

  /** The region's points on a square lattice that is centred on its bounds. */
  List<Coordinate> lattice(double spacing) {
    Coordinate centre = bounds().centre();
    double rise = spacing / crs.metresPerUnit(centre.x, centre.y)[1];
    double bottom = first(centre.y, bounds().getHeight(), rise);
    Set<Coordinate> points = new TreeSet<>();
    for (int part = 0; part < boundsAreas.length; part++) {
      Envelope bounds = bounds(part);
      for (long row = steps(bottom, bounds.getMinY(), rise);
          bottom + row * rise <= bounds.getMaxY();
          row++) {
        double y = bottom + row * rise;
        double run = spacing / crs.metresPerUnit(centre.x, y)[0];
        double left = first(centre.x, bounds().getWidth(), run);
        for (long column = steps(left, bounds.getMinX(), run);
            left + column * run <= bounds.getMaxX();
            column++) {
          Coordinate point = new Coordinate(left + column * run, y);
          if (covers(point)) {
            points.add(point);
          }
        }
      }
    }
    return List.copyOf(points);
  }

  /** The first of as many evenly spaced values as there are cells of this width in the extent. */
  private static double first(double centre, double extent, double step) {
    return centre - step * (Math.max(1, Math.rint(extent / step)) - 1) / 2;
  }

  private static long steps(double from, double to, double step) {
    return (long) Math.ceil((to - from) / step);
  }

  private boolean isIn(int part, Coordinate point) {
    return SimplePointInAreaLocator.isContained(point, shape.getGeometryN(part));
  }

  private Envelope bounds(int part) {
    return shape.getGeometryN(part).getEnvelopeInternal();
  }
}
