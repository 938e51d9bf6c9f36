package org.outpost.spatial;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.Seed;

/** Evenly spaced points of a region. */
final class Spread {
  /** The share by which a lattice may miss the count. */
  private static final double MISS = 0.2;

  private static final int TRIES = 20;

  private Spread() {}

  /** About this many points of the region: at least one, and no more than the limit. */
  static List<Coordinate> over(Region region, int count, int limit) {
    List<Coordinate> lattice = region.lattice(Math.sqrt(region.area() / count));
    if (!lattice.isEmpty()
        && lattice.size() <= limit
        && Math.abs(lattice.size() - count) <= MISS * count + 1) {
      return lattice;
    }
    // A strip that is narrower than the spacing slips through a lattice, or holds too much of it.
    // The seed is fixed, because these points belong to the region and not to a run.
    RandomGenerator random = new Seed(0).generator();
    List<Coordinate> scatter =
        Stream.generate(() -> region.randomPoint(random)).limit(5L * count + 100).toList();
    return among(scatter, region, count, limit);
  }

  /** About this many of the points, and no more than the limit. */
  static List<Coordinate> among(List<Coordinate> points, Region region, int count, int limit) {
    if (points.size() <= count) {
      return points;
    }
    List<Coordinate> best = points.subList(0, 1);
    double spacing = Math.sqrt(region.area() / count);
    for (int i = 0; i < TRIES && best.size() != count; i++) {
      List<Coordinate> kept = thin(points, region, spacing);
      if (kept.size() <= limit && Math.abs(kept.size() - count) < Math.abs(best.size() - count)) {
        best = kept;
      }
      spacing *= Math.sqrt((double) kept.size() / count);
    }
    return best;
  }

  /** In each square cell of this width, the point nearest to its centre. */
  static List<Coordinate> thin(List<Coordinate> points, Region region, double spacing) {
    Coordinate origin = region.bounds().centre();
    double[] unit = region.crs().metresPerUnit(origin.x, origin.y);
    Map<Coordinate, Coordinate> chosen = new LinkedHashMap<>();
    Map<Coordinate, Double> gaps = new HashMap<>();
    for (Coordinate point : points) {
      Coordinate inCells =
          new Coordinate(
              (point.x - origin.x) * unit[0] / spacing, (point.y - origin.y) * unit[1] / spacing);
      Coordinate cell =
          new Coordinate((double) Math.round(inCells.x), (double) Math.round(inCells.y));
      if (inCells.distance(cell) < gaps.getOrDefault(cell, Double.POSITIVE_INFINITY)) {
        gaps.put(cell, inCells.distance(cell));
        chosen.put(cell, point);
      }
    }
    return List.copyOf(chosen.values());
  }
}
