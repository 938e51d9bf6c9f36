package org.outpost.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outpost.api.Utility;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.engine.Scores;

/**
 * A design's figures on one sample of draws.
 *
 * @param design the design
 * @param metrics the utility and then each metric, by name; empty where it is undefined
 * @param confusion the pooled counts
 * @param kinds for each kind of fault that the generator names, some of the metrics
 * @param sums what the utility gathered, as means for one draw
 */
public record Evaluation(
    Design design,
    Map<String, Optional<Estimate>> metrics,
    Confusion confusion,
    Map<String, Map<String, Optional<Estimate>>> kinds,
    Map<String, List<Estimate>> sums) {
  /** A metric that only some models have. */
  static final String WITH_GAPS = "rmse_with_gaps";

  private static final String UTILITY = "utility";
  private static final List<Metric> BY_KIND =
      List.of(
          Metric.ANOMALY_SHARE, Metric.MISSING_SHARE, Metric.SENSITIVITY, Metric.IRMSE_UNCLEANED);

  public Evaluation {
    metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
  }

  static Evaluation of(Design design, Scores scores, Utility utility) {
    return of(design, scores, utility, List.of(Metric.values()));
  }

  static Evaluation of(Design design, Scores scores, Utility utility, List<Metric> wanted) {
    Map<String, Optional<Estimate>> metrics = new LinkedHashMap<>();
    metrics.put(UTILITY, Optional.of(scores.estimate(utility)));
    for (Metric metric : wanted) {
      metrics.put(metric.toString(), scores.estimate(metric));
    }
    scores.rmseWithGaps().ifPresent(rmse -> metrics.put(WITH_GAPS, Optional.of(rmse)));
    Map<String, Map<String, Optional<Estimate>>> kinds = new LinkedHashMap<>();
    scores
        .kinds()
        .forEach(
            (name, kind) -> {
              Map<String, Optional<Estimate>> own = new LinkedHashMap<>();
              BY_KIND.forEach(metric -> own.put(metric.toString(), kind.estimate(metric)));
              kinds.put(name, Collections.unmodifiableMap(own));
            });
    return new Evaluation(design, metrics, scores.outcome().confusion(), kinds, scores.sums());
  }

  /** The utility, which is always defined. */
  public Estimate utility() {
    return find(UTILITY).orElseThrow();
  }

  /** One of the {@link #metrics}. */
  public Optional<Estimate> find(String metric) {
    return Objects.requireNonNull(metrics.get(metric), metric);
  }

  /** The paired differences from an evaluation on the same draws. */
  public Map<String, Optional<Estimate>> minus(Evaluation other) {
    return differences(metrics, other.metrics);
  }

  /** Each of some figures, less the one of its name among some others from the same draws. */
  public static Map<String, Optional<Estimate>> differences(
      Map<String, Optional<Estimate>> figures, Map<String, Optional<Estimate>> others) {
    Map<String, Optional<Estimate>> differences = new LinkedHashMap<>();
    figures.forEach(
        (name, own) ->
            differences.put(
                name,
                own.flatMap(
                    value -> others.getOrDefault(name, Optional.empty()).map(value::minus))));
    return differences;
  }
}
