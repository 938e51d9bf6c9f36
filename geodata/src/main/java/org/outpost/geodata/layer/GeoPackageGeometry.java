package org.outpost.geodata.layer;

import static org.outpost.geodata.layer.Geometries.FACTORY;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.outpost.api.InputException;

/**
 * Reads GeoPackageBinary (OGC 12-128, clause 2.1.3): a header, then well-known binary. JTS's reader
 * is not used because it nests without limit and keeps Z, M and NaN values.
 */
final class GeoPackageGeometry {
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);
  private static final int EMPTY_FLAG = 0x10;

  private final ByteBuffer in;

  private GeoPackageGeometry(byte[] blob) {
    in = ByteBuffer.wrap(blob);
  }

  static Geometry read(byte[] blob) {
    try {
      return new GeoPackageGeometry(blob).read();
    } catch (BufferUnderflowException e) {
      throw damaged();
    }
  }

  private Geometry read() {
    if (in.get() != 'G' || in.get() != 'P' || in.get() != 0) {
      throw damaged();
    }
    int flags = in.get();
    int envelope = (flags >> 1) & 7;
    if (envelope >= ENVELOPE_BYTES.size()) {
      throw damaged();
    }
    if ((flags & EMPTY_FLAG) != 0) {
      return Geometries.empty();
    }
    // Only the srs_id and the envelope follow the header's byte order, and neither is needed.
    in.get(new byte[Integer.BYTES + ENVELOPE_BYTES.get(envelope)]);
    Geometry geometry = geometry(0);
    if (in.hasRemaining()) {
      throw damaged();
    }
    return geometry;
  }

  private Geometry geometry(int depth) {
    Geometries.checkDepth(depth);
    int order = in.get();
    in.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    // ISO adds 1000 for Z, 2000 for M and 3000 for both; older writers set the top two bits.
    int iso = code & 0x3FFFFFFF;
    if ((order != 0 && order != 1) || iso >= 4000) {
      throw damaged();
    }
    int extra = Integer.bitCount((iso / 1000) | (Integer.reverse(code) & 3));
    return switch (iso % 1000) {
      case 1 -> point(extra);
      case 2 -> Geometries.line(coordinates(extra));
      case 3, 17 -> polygon(extra);
      case 4 -> FACTORY.createMultiPoint(parts(Point.class, depth).toArray(Point[]::new));
      case 5, 11 ->
          FACTORY.createMultiLineString(parts(LineString.class, depth).toArray(LineString[]::new));
      case 6, 12, 15, 16 ->
          FACTORY.createMultiPolygon(parts(Polygon.class, depth).toArray(Polygon[]::new));
      case 7 ->
          FACTORY.createGeometryCollection(parts(Geometry.class, depth).toArray(Geometry[]::new));
      case 8 -> Geometries.line(Arcs.straighten(coordinates(extra)));
      case 9 -> Geometries.line(joined(parts(LineString.class, depth)));
      case 10 ->
          Geometries.polygon(
              parts(LineString.class, depth).stream()
                  .map(line -> Geometries.ring(line.getCoordinates()))
                  .toList());
      default ->
          throw new InputException(
              "WKB type %s is not supported. Export the layer as points, lines or polygons."
                  .formatted(iso));
    };
  }

  private static Coordinate[] joined(List<LineString> pieces) {
    return CoordinateArrays.removeRepeatedPoints(
        pieces.stream()
            .flatMap(piece -> Stream.of(piece.getCoordinates()))
            .toArray(Coordinate[]::new));
  }

  private Point point(int extra) {
    double x = in.getDouble();
    double y = in.getDouble();
    skip(extra);
    return Double.isNaN(x) && Double.isNaN(y)
        ? FACTORY.createPoint()
        : FACTORY.createPoint(Geometries.coordinate(x, y));
  }

  private Polygon polygon(int extra) {
    List<LinearRing> rings = new ArrayList<>();
    for (int left = count(Integer.BYTES); left > 0; left--) {
      rings.add(Geometries.ring(coordinates(extra)));
    }
    return Geometries.polygon(rings);
  }

  private <T extends Geometry> List<T> parts(Class<T> kind, int depth) {
    List<T> parts = new ArrayList<>();
    for (int left = count(Integer.BYTES); left > 0; left--) {
      Geometry part = geometry(depth + 1);
      if (!kind.isInstance(part)) {
        throw damaged();
      }
      parts.add(kind.cast(part));
    }
    return parts;
  }

  private Coordinate[] coordinates(int extra) {
    Coordinate[] points = new Coordinate[count((2 + extra) * Double.BYTES)];
    for (int i = 0; i < points.length; i++) {
      points[i] = Geometries.coordinate(in.getDouble(), in.getDouble());
      skip(extra);
    }
    return points;
  }

  private void skip(int ordinates) {
    for (int i = 0; i < ordinates; i++) {
      in.getDouble();
    }
  }

  private int count(int bytesEach) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / bytesEach) {
      throw damaged();
    }
    return count;
  }

  private static InputException damaged() {
    return new InputException("the geometry is damaged or cut off. Export the layer again.");
  }
}
