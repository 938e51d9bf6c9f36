package org.outpost.geodata.layer;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes points as GeoJSON (RFC 7946), one feature to a line. */
public final class GeoJson {
  private GeoJson() {}

  /** A FeatureCollection of rows that have an "id", and their coordinates in the named columns. */
  public static String format(List<Map<String, Object>> rows, String x, String y) {
    return rows.stream()
        .map(row -> "\n" + feature(row, x, y))
        .collect(
            Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "\n]}\n"));
  }

  private static String feature(Map<String, Object> row, String x, String y) {
    String properties =
        row.keySet().stream()
            .map(column -> string(column) + ": " + value(row, column))
            .collect(Collectors.joining(", "));
    String point =
        "{\"type\": \"Point\", \"coordinates\": [%s, %s]}".formatted(value(row, x), value(row, y));
    return "{\"type\": \"Feature\", \"id\": %s, \"properties\": {%s}, \"geometry\": %s}"
        .formatted(value(row, "id"), properties, point);
  }

  private static String value(Map<String, Object> row, String column) {
    Object value = Objects.requireNonNull(row.get(column), column);
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Feature.text(number) : "null";
    }
    return value instanceof Boolean ? value.toString() : string(value.toString());
  }

  private static String string(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
