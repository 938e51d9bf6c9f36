package org.outpost.geodata.layer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.outpost.geodata.text.Decimals;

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

  /** Prints an attribute as the user would write it: 602.0 is "602". */
  public static String text(Object value) {
    return value instanceof Double number ? Decimals.format(number) : value.toString();
  }
}
