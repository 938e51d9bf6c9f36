package org.outpost.geodata.layer;

import static org.outpost.geodata.layer.Shapes.FACTORY;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.outpost.geodata.GeoDataException;

/**
 * Reads the content of one record of a .shp file (ESRI Shapefile Technical Description, 1998). Z
 * and M values follow all the x and y, so those kinds read as the plain ones do.
 */
final class ShapefileGeometry {
  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;

  private ShapefileGeometry() {}

  /** Reads from a little-endian buffer that ends where the record does. */
  static Geometry read(ByteBuffer in) {
    require(in, Integer.BYTES);
    int type = in.getInt();
    return switch (type) {
      case 0 -> Shapes.empty();
      case 1, 11, 21 -> FACTORY.createPoint(points(in, 1)[0]);
      case 8, 18, 28 -> FACTORY.createMultiPointFromCoords(points(in, countAfterBox(in)));
      case 3, 13, 23 -> lines(parts(in));
      case 5, 15, 25 -> polygons(parts(in));
      default ->
          throw new GeoDataException(
              "shape type " + type + " is not supported. Export it as points, lines or polygons.");
    };
  }

  private static int countAfterBox(ByteBuffer in) {
    require(in, BOX_BYTES + Integer.BYTES);
    return in.position(in.position() + BOX_BYTES).getInt();
  }

  private static List<Coordinate[]> parts(ByteBuffer in) {
    int count = countAfterBox(in);
    require(in, (long) Integer.BYTES * count);
    require(in, Integer.BYTES * (count + 1L));
    int[] starts = new int[count + 1];
    starts[count] = in.getInt();
    for (int i = 0; i < count; i++) {
      starts[i] = in.getInt();
    }
    Coordinate[] points = points(in, starts[count]);
    List<Coordinate[]> parts = new ArrayList<>();
    if (starts[0] != 0) {
      throw damaged();
    }
    for (int i = 0; i < count; i++) {
      if (starts[i] > starts[i + 1] || starts[i + 1] > points.length) {
        throw damaged();
      }
      if (starts[i] < starts[i + 1]) {
        parts.add(Arrays.copyOfRange(points, starts[i], starts[i + 1]));
      }
    }
    return parts;
  }

  private static Coordinate[] points(ByteBuffer in, int count) {
    require(in, (long) POINT_BYTES * count);
    Coordinate[] points = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      points[i] = Shapes.coordinate(in.getDouble(), in.getDouble());
    }
    return points;
  }

  private static Geometry lines(List<Coordinate[]> parts) {
    LineString[] lines = parts.stream().map(Shapes::line).toArray(LineString[]::new);
    return lines.length == 1 ? lines[0] : FACTORY.createMultiLineString(lines);
  }

  /**
   * Outlines run clockwise and holes anticlockwise, in any order. A hole belongs to the smallest
   * outline round it; one that lies in none is an outline drawn the wrong way.
   */
  private static Geometry polygons(List<Coordinate[]> parts) {
    List<LinearRing> rings = parts.stream().map(Shapes::ring).toList();
    List<List<LinearRing>> polygons = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (LinearRing ring : rings) {
      if (Orientation.isCCW(ring.getCoordinates())) {
        holes.add(ring);
      } else {
        polygons.add(new ArrayList<>(List.of(ring)));
      }
    }
    holes.sort(Comparator.comparingDouble(ShapefileGeometry::area).reversed());
    for (LinearRing hole : holes) {
      Optional<List<LinearRing>> owner =
          polygons.stream()
              .filter(polygon -> encloses(polygon.get(0), hole))
              .min(Comparator.comparingDouble(polygon -> area(polygon.get(0))));
      owner.ifPresentOrElse(
          polygon -> polygon.add(hole), () -> polygons.add(new ArrayList<>(List.of(hole))));
    }
    Polygon[] built = polygons.stream().map(Shapes::polygon).toArray(Polygon[]::new);
    return built.length == 1 ? built[0] : FACTORY.createMultiPolygon(built);
  }

  /** A hole may touch its outline, so the first point off the outline decides. */
  private static boolean encloses(LinearRing outline, LinearRing hole) {
    return outline.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
        && Arrays.stream(hole.getCoordinates())
                .mapToInt(point -> PointLocation.locateInRing(point, outline.getCoordinates()))
                .filter(location -> location != Location.BOUNDARY)
                .findFirst()
                .orElse(Location.INTERIOR)
            == Location.INTERIOR;
  }

  private static double area(LinearRing ring) {
    return Area.ofRing(ring.getCoordinates());
  }

  private static void require(ByteBuffer in, long bytes) {
    if (bytes < 0 || bytes > in.remaining()) {
      throw damaged();
    }
  }

  private static GeoDataException damaged() {
    return new GeoDataException("the shape is damaged. Export the layer again.");
  }
}
