package org.outpost.geodata.layer;

import static org.outpost.geodata.layer.Geometries.FACTORY;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.outpost.api.InputException;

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
      case 0 -> Geometries.empty();
      case 1, 11, 21 -> FACTORY.createPoint(points(in, 1)[0]);
      case 8, 18, 28 -> FACTORY.createMultiPointFromCoords(points(in, countAfterBox(in)));
      case 3, 13, 23 -> lines(parts(in));
      case 5, 15, 25 -> polygons(parts(in));
      default ->
          throw new InputException(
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
      points[i] = Geometries.coordinate(in.getDouble(), in.getDouble());
    }
    return points;
  }

  private static Geometry lines(List<Coordinate[]> parts) {
    LineString[] lines = parts.stream().map(Geometries::line).toArray(LineString[]::new);
    return lines.length == 1 ? lines[0] : FACTORY.createMultiLineString(lines);
  }

  private static Geometry polygons(List<Coordinate[]> parts) {
    Polygon[] polygons =
        Rings.polygons(parts.stream().map(Geometries::ring).toList()).toArray(Polygon[]::new);
    return polygons.length == 1 ? polygons[0] : FACTORY.createMultiPolygon(polygons);
  }

  private static void require(ByteBuffer in, long bytes) {
    if (bytes < 0 || bytes > in.remaining()) {
      throw damaged();
    }
  }

  private static InputException damaged() {
    return new InputException("the shape is damaged. Export the layer again.");
  }
}
