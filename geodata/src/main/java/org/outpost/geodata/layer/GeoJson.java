package org.outpost.geodata.layer;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.text.Decimals;

/** Writes GeoJSON (RFC 7946), one feature to a line. */
public final class GeoJson {
  private GeoJson() {}

  /**
   * Formats a FeatureCollection: in longitude and latitude where the features' CRS is known, else
   * with the coordinates as they are.
   */
  public static String format(List<Feature> features, Crs crs) {
    UnaryOperator<Geometry> transform = crs.transformTo(crs.isKnown() ? Crs.LON_LAT : crs);
    return features.stream()
        .map(
            f -> "\n" + feature(f, PlacedErrors.at(f.place(), () -> transform.apply(f.geometry()))))
        .collect(
            Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "\n]}\n"));
  }

  private static String feature(Feature feature, Geometry geometry) {
    String properties =
        feature.attributes().entrySet().stream()
            .map(entry -> string(entry.getKey()) + ": " + value(entry.getValue()))
            .collect(Collectors.joining(", "));
    return "{\"type\": \"Feature\", \"id\": %s, \"properties\": {%s}, \"geometry\": %s}"
        .formatted(
            string(feature.id()), properties, geometry.isEmpty() ? "null" : geometry(geometry));
  }

  private static String geometry(Geometry geometry) {
    String type = geometry instanceof LinearRing ? "LineString" : geometry.getGeometryType();
    return type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)
        ? "{\"type\": \"GeometryCollection\", \"geometries\": %s}"
            .formatted(array(parts(geometry).map(GeoJson::geometry)))
        : "{\"type\": \"%s\", \"coordinates\": %s}".formatted(type, coordinates(geometry));
  }

  private static String coordinates(Geometry geometry) {
    if (geometry instanceof Point point) {
      return position(point.getCoordinate());
    }
    if (geometry instanceof LineString line) {
      return array(Arrays.stream(line.getCoordinates()).map(GeoJson::position));
    }
    if (geometry instanceof Polygon polygon) {
      Stream<String> holes =
          IntStream.range(0, polygon.getNumInteriorRing())
              .mapToObj(i -> ring(polygon.getInteriorRingN(i), false));
      return array(Stream.concat(Stream.of(ring(polygon.getExteriorRing(), true)), holes));
    }
    return array(parts(geometry).map(GeoJson::coordinates));
  }

  /** Section 3.1.6: outlines run anticlockwise, and holes clockwise. */
  private static String ring(LinearRing ring, boolean anticlockwise) {
    return coordinates(
        Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise ? ring : ring.reverse());
  }

  private static Stream<Geometry> parts(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> !part.isEmpty());
  }

  private static String position(Coordinate point) {
    return "[" + Decimals.format(point.x) + ", " + Decimals.format(point.y) + "]";
  }

  private static String array(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String value(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Feature.text(number) : "null";
    }
    return value instanceof Boolean ? value.toString() : string(value.toString());
  }

  private static String string(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
