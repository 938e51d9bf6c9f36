package org.outpost.geodata.layer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/**
 * One thing on a map.
 *
 * @param id the GeoPackage fid, the GeoJSON id, or else the record's number from 1
 * @param place where it stands, for messages: "sites.csv:4" or "rivers.gpkg, feature 17"
 * @param geometry two-dimensional, and empty where the file has none
 * @param attributes String, Double, Long or Boolean values in the file's order; missing ones are
 *     absent
 */
public record Feature(String id, String place, Geometry geometry, Map<String, Object> attributes) {

  public Feature {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  private record Given(double x, double y, Optional<String> id, Map<String, Object> attributes)
      implements Site {}

  /** Where the feature stands as a site. Any shape but one point is the user's error. */
  public Coordinate point() {
    if (geometry.getNumPoints() != 1) {
      throw new InputException(
          place + ": a site must be one point. Remove this feature, or name a layer of points.");
    }
    return geometry.getCoordinate();
  }

  /** The feature as a site with its attributes, which a model has yet to place. */
  public Site site(Optional<String> name) {
    return new Given(point().x, point().y, name, attributes);
  }

  /** The attribute as text, if there is such a column and the feature has a value in it. */
  public Optional<String> findText(Optional<String> column) {
    return column.map(attributes::get).map(Feature::text);
  }

  /** An attribute's finite number, which may be stored as text. */
  public static OptionalDouble number(Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? OptionalDouble.of(number.doubleValue())
        : Decimals.parse(value.toString());
  }

  /**
   * For a name such as {@code soil=clay}, 1 or 0 as the attribute {@code soil} is that class or
   * another. It is empty for other names, and where the attribute is missing.
   */
  public static OptionalDouble indicator(Map<String, Object> attributes, String name) {
    int equals = name.indexOf('=');
    return Names.find(
            equals < 0 ? List.of() : attributes.keySet(), name.substring(0, Math.max(0, equals)))
        .map(attributes::get)
        .map(
            value ->
                OptionalDouble.of(
                    Names.key(text(value)).equals(Names.key(name.substring(equals + 1))) ? 1 : 0))
        .orElse(OptionalDouble.empty());
  }

  /** Prints an attribute as the user would write it: 602.0 is "602". */
  public static String text(Object value) {
    return value instanceof Double number ? Decimals.format(number) : value.toString();
  }
}
