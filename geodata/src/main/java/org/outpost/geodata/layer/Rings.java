package org.outpost.geodata.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts a shapefile's rings, which come in any order, into outlines and holes. Outlines should run
 * clockwise, but some writers turn every ring the other way. So a ring is a hole if the smallest
 * ring round it is an outline that runs against it.
 */
final class Rings {
  private record Ring(
      LinearRing line, double area, boolean anticlockwise, IndexedPointInAreaLocator locator) {
    static Ring of(LinearRing line) {
      return new Ring(
          line,
          Area.ofRing(line.getCoordinates()),
          Orientation.isCCW(line.getCoordinates()),
          new IndexedPointInAreaLocator(line));
    }

    /** A hole may touch its outline, so the first point off the outline decides. */
    boolean encloses(Ring inner) {
      return area > inner.area
          && line.getEnvelopeInternal().covers(inner.line.getEnvelopeInternal())
          && Arrays.stream(inner.line.getCoordinates())
                  .mapToInt(locator::locate)
                  .filter(location -> location != Location.BOUNDARY)
                  .findFirst()
                  .orElse(Location.INTERIOR)
              == Location.INTERIOR;
    }
  }

  private Rings() {}

  /** The polygons that these rings bound, the largest first. */
  static List<Polygon> polygons(List<LinearRing> lines) {
    if (lines.size() == 1) {
      return List.of(Geometries.polygon(lines));
    }
    List<Ring> rings =
        lines.stream()
            .map(Ring::of)
            .sorted(Comparator.comparingDouble(Ring::area).reversed())
            .toList();
    STRtree index = new STRtree();
    rings.forEach(ring -> index.insert(ring.line().getEnvelopeInternal(), ring));
    Map<Ring, List<LinearRing>> outlines = new LinkedHashMap<>();
    for (Ring ring : rings) {
      Ring outline =
          smallestRound(ring, index)
              .filter(
                  outer ->
                      outer.anticlockwise() != ring.anticlockwise() && outlines.containsKey(outer))
              .orElse(ring);
      outlines.computeIfAbsent(outline, first -> new ArrayList<>()).add(ring.line());
    }
    return outlines.values().stream().map(Geometries::polygon).toList();
  }

  private static Optional<Ring> smallestRound(Ring ring, STRtree index) {
    List<?> near = index.query(ring.line().getEnvelopeInternal());
    return near.stream()
        .map(Ring.class::cast)
        .filter(outer -> outer.encloses(ring))
        .min(Comparator.comparingDouble(Ring::area));
  }
}
