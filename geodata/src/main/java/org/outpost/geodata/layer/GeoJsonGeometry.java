package org.outpost.geodata.layer;

import static org.outpost.geodata.layer.Geometries.FACTORY;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/** Reads the geometry objects of RFC 7946, section 3.1. */
final class GeoJsonGeometry {
  private GeoJsonGeometry() {}

  static Geometry read(JsonNode geometry) {
    return geometry.isNull() ? Geometries.empty() : read(geometry, 0);
  }

  private static Geometry read(JsonNode geometry, int depth) {
    Geometries.checkDepth(depth);
    JsonNode coordinates = geometry.path("coordinates");
    String type = geometry.path("type").asText();
    return switch (type) {
      case "Point" -> point(coordinates);
      case "LineString" -> line(coordinates);
      case "Polygon" -> polygon(coordinates);
      case "MultiPoint" ->
          FACTORY.createMultiPoint(each(coordinates, GeoJsonGeometry::point).toArray(Point[]::new));
      case "MultiLineString" ->
          FACTORY.createMultiLineString(
              each(coordinates, GeoJsonGeometry::line).toArray(LineString[]::new));
      case "MultiPolygon" ->
          FACTORY.createMultiPolygon(
              each(coordinates, GeoJsonGeometry::polygon).toArray(Polygon[]::new));
      case "GeometryCollection" ->
          FACTORY.createGeometryCollection(
              each(geometry.path("geometries"), part -> read(part, depth + 1))
                  .toArray(Geometry[]::new));
      default ->
          throw new InputException(
              (type.isEmpty() ? "there is no geometry" : Names.quote(type) + " is not a geometry")
                  + " type. Use Point, LineString, Polygon or their Multi kinds.");
    };
  }

  private static Point point(JsonNode position) {
    return position.isArray() && position.isEmpty()
        ? FACTORY.createPoint()
        : FACTORY.createPoint(coordinate(position));
  }

  private static LineString line(JsonNode positions) {
    return Geometries.line(coordinates(positions));
  }

  private static Polygon polygon(JsonNode rings) {
    return Geometries.polygon(each(rings, ring -> Geometries.ring(coordinates(ring))));
  }

  private static Coordinate[] coordinates(JsonNode positions) {
    return each(positions, GeoJsonGeometry::coordinate).toArray(Coordinate[]::new);
  }

  private static Coordinate coordinate(JsonNode position) {
    if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
      throw unexpected("a position, two numbers like [5.7, 50.9],", position);
    }
    return Geometries.coordinate(position.get(0).doubleValue(), position.get(1).doubleValue());
  }

  private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
    if (!array.isArray()) {
      throw unexpected("a list of coordinates or parts", array);
    }
    return array.valueStream().map(reader).toList();
  }

  private static InputException unexpected(String wanted, JsonNode found) {
    return new InputException(
        "expected %s but found %s. Check that the brackets nest as the geometry's type needs."
            .formatted(wanted, found.isMissingNode() ? "nothing" : Names.quote(found.toString())));
  }
}
