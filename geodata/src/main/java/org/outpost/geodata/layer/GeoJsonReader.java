package org.outpost.geodata.layer;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.TextFiles;

/** Reads GeoJSON: RFC 7946, and the {@code crs} member of the 2008 specification. */
final class GeoJsonReader {
  private GeoJsonReader() {}

  static Layer read(Path file, @Nullable Crs given) {
    JsonNode root = parse(file);
    List<Feature> features = features(file, root);
    String name = root.path("name").asText(FileNames.stem(file));
    if (given != null || root.hasNonNull("crs")) {
      Crs crs =
          given != null ? given : PlacedErrors.at(file.toString(), () -> crs(root.get("crs")));
      return new Layer(file, name, crs, features, List.of());
    }
    // Swapped axes count as degrees, so that the check on degrees reports them.
    if (Degrees.fit(features) || Degrees.areSwapped(features)) {
      return new Layer(file, name, Crs.LON_LAT, features, List.of());
    }
    return new Layer(file, name, Crs.NONE, features, List.of())
        .warn(
            "the file names no CRS and its coordinates are not longitudes and latitudes, so they"
                + " are taken as a plain plane. Set `crs` to place them on the map.");
  }

  private static JsonNode parse(Path file) {
    String text = TextFiles.read(file).stripTrailing();
    try {
      // Python writes missing properties as NaN, which strict JSON lacks.
      return JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null
              ? file.toString()
              : file + ":" + at.getLineNr() + ", column " + at.getColumnNr();
      String hint =
          TextFiles.encodingDoubt(file).isPresent()
              ? " It is not UTF-8, which may be the cause."
              : "";
      if (text.stripLeading().startsWith("{")
          && at != null
          && at.getCharOffset() >= text.length()) {
        throw new InputException(
            place
                + ": the file is cut off, or lacks a closing bracket. Export or copy it again."
                + hint,
            e);
      }
      // What follows Jackson's first clause is advice for programmers.
      String reason =
          e.getOriginalMessage()
              .replaceFirst("(?s)(: | \\(|\n).*", "")
              .replace("Document nesting depth", "its nesting is over the limit of 1,000");
      throw new InputException(
          place
              + ": this is not valid JSON ("
              + reason
              + "). Correct it, or export it again."
              + hint,
          e);
    }
  }

  private static List<Feature> features(Path file, JsonNode root) {
    String type = root.path("type").asText();
    if (type.isEmpty() || type.equals("Topology")) {
      throw new InputException(
          file + ": this is JSON but not GeoJSON. Export it as a GeoJSON FeatureCollection.");
    }
    if (!type.equals("FeatureCollection")) {
      return List.of(feature(file, root, 1));
    }
    if (!root.path("features").isArray()) {
      throw new InputException(
          file + ": the FeatureCollection has no list of \"features\". Export it again.");
    }
    List<Feature> features = new ArrayList<>();
    for (JsonNode node : root.get("features")) {
      features.add(feature(file, node, features.size() + 1));
    }
    return features;
  }

  private static Feature feature(Path file, JsonNode node, int number) {
    String id = value(node.path("id")).map(Feature::text).orElse(Integer.toString(number));
    String place = file + ", feature " + id;
    boolean bare = !node.has("geometry") && !node.path("type").asText().equals("Feature");
    JsonNode geometry = bare ? node : node.path("geometry");
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> property : node.path("properties").properties()) {
      value(property.getValue()).ifPresent(value -> attributes.put(property.getKey(), value));
    }
    return new Feature(
        id, place, PlacedErrors.at(place, () -> GeoJsonGeometry.read(geometry)), attributes);
  }

  /** Lists and objects are kept as their JSON text. */
  private static Optional<Object> value(JsonNode node) {
    if (node.isIntegralNumber() && node.canConvertToLong()) {
      return Optional.of(node.longValue());
    }
    return switch (node.getNodeType()) {
      case NULL, MISSING -> Optional.empty();
      case NUMBER ->
          Double.isNaN(node.doubleValue()) ? Optional.empty() : Optional.of(node.doubleValue());
      case BOOLEAN -> Optional.of(node.booleanValue());
      case STRING -> Optional.of(node.textValue());
      default -> Optional.of(node.toString());
    };
  }

  private static Crs crs(JsonNode crs) {
    for (JsonNode name :
        List.of(
            crs,
            crs.at("/properties/name"),
            crs.at("/properties/code"),
            crs.at("/properties/href"))) {
      if (name.isTextual() || name.isIntegralNumber()) {
        return Crs.parse(name.asText());
      }
    }
    throw new InputException("its \"crs\" member names no CRS. Set `crs`, such as EPSG:28992.");
  }
}
