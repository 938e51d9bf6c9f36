package org.outpost.study.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outpost.geodata.text.Names;
import org.outpost.result.Json;

/**
 * One combination of the varied values.
 *
 * @param name its folder under cells/
 * @param values the label of each varied key
 * @param optimised whether each replicate searches for its own design
 * @param utility its utility's settings; two cells' utilities compare only if these are equal
 * @param fingerprint a hash of all that its figures depend on
 */
public record Cell(
    String name,
    Map<String, String> values,
    boolean optimised,
    JsonNode utility,
    String fingerprint) {
  private static final int LONGEST_STEM = 60;

  public Cell {
    if (!name.matches("[a-z0-9][a-z0-9._-]*")) {
      throw new IllegalArgumentException(Names.quote(name) + " is not the name of a cell");
    }
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    Objects.requireNonNull(fingerprint, "a cell has no fingerprint");
  }

  /**
   * A cell whose name is safe on any file system, and does not depend on what other cells there
   * are. Its hash keeps apart the labels that the readable part confuses.
   */
  public static Cell of(
      Map<String, String> values, boolean optimised, JsonNode utility, String fingerprint) {
    Map<String, String> sorted = new TreeMap<>(values);
    String stem =
        String.join("_", sorted.values())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9._]+", "-")
            .replaceFirst("^[._-]+", "");
    String hash = Fingerprints.of(Json.of(sorted)).substring(0, 12);
    String name =
        stem.isEmpty()
            ? hash
            : stem.substring(0, Math.min(LONGEST_STEM, stem.length())) + "-" + hash;
    return new Cell(name, values, optimised, utility, fingerprint);
  }

  /** Labels on one line, for messages. */
  public static String describe(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "))
        .replaceAll("\\p{Cc}", " ");
  }

  /** This cell's labels on one line. */
  public String describe() {
    return describe(values);
  }

  /** The labels of some keys. */
  public List<String> labels(Collection<String> keys) {
    return keys.stream().map(key -> Objects.requireNonNull(values.get(key), key)).toList();
  }
}
