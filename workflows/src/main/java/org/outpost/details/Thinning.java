package org.outpost.details;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.outpost.api.space.MapLine;

/** Cuts a map's lines down to what a browser draws with ease. */
final class Thinning {
  private static final int MOST_LINES = 60_000;
  private static final int MOST_POINTS = 150_000;

  /** The first tolerance, as a share of the map's extent. */
  private static final double FINEST = 5e-5;

  private Thinning() {}

  /** Leaves out the streams of least flow, and then the points that matter least to a line. */
  static List<MapLine> thin(List<MapLine> lines, double extent) {
    List<MapLine> kept =
        lines.stream()
            .sorted(Comparator.comparingDouble(line -> -line.flow().orElse(Double.MAX_VALUE)))
            .limit(MOST_LINES)
            .toList();
    for (double share = FINEST; share < 1 && points(kept) > MOST_POINTS; share *= 4) {
      double tolerance = share * extent;
      kept = kept.stream().map(line -> simplify(line, tolerance)).toList();
    }
    return kept;
  }

  /** The x and y of each point in turn. */
  static double[] flat(Coordinate[] points) {
    double[] flat = new double[2 * points.length];
    Arrays.setAll(flat, i -> points[i / 2].getOrdinate(i % 2));
    return flat;
  }

  private static long points(List<MapLine> lines) {
    return lines.stream().mapToLong(line -> line.coordinates().length / 2).sum();
  }

  private static MapLine simplify(MapLine line, double tolerance) {
    double[] xy = line.coordinates();
    if (xy.length == 4) {
      return line;
    }
    Coordinate[] points = new Coordinate[xy.length / 2];
    Arrays.setAll(points, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
    Coordinate[] fewer =
        DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(points), tolerance)
            .getCoordinates();
    double[] flat = flat(fewer);
    return line.flow().isPresent()
        ? MapLine.stream(line.flow().getAsDouble(), flat)
        : MapLine.ring(flat);
  }
}
