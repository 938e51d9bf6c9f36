package org.outpost.study.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.experiment.Evaluation;

/**
 * The content of scores.json, and of the files with a design's scores under other conditions.
 *
 * @param fingerprint that of the inputs
 * @param inputs the settings, with a hash in place of each file
 * @param metrics each metric, or null where it is undefined
 */
public record StoredScores(
    String fingerprint, JsonNode inputs, Map<String, @Nullable Figure> metrics) {
  /** Among a record's metrics, the time that its detector took. */
  public static final String SECONDS = "seconds";

  public StoredScores {
    Objects.requireNonNull(fingerprint);
    metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
  }

  static StoredScores of(String fingerprint, JsonNode inputs, Evaluation evaluation) {
    Map<String, @Nullable Figure> metrics = new LinkedHashMap<>();
    evaluation
        .metrics()
        .forEach((name, estimate) -> metrics.put(name, estimate.map(Figure::of).orElse(null)));
    return new StoredScores(fingerprint, inputs, metrics);
  }

  /** A metric, unless it is undefined. */
  public Optional<Figure> find(String metric) {
    return Optional.ofNullable(metrics.get(metric));
  }
}
