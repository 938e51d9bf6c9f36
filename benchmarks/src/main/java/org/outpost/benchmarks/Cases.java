package org.outpost.benchmarks;

import java.util.List;
import org.outpost.document.Documents;
import org.outpost.document.Place;
import org.outpost.experiment.Experiment;
import org.outpost.plugin.Plugins;

/** The paper's two cases, with a generated river, so that they need no files. */
final class Cases {
  static final String SPATIAL =
      """
      sensors: 6
      model:
        type: gaussian-process
        region: {box: [0, 0, 1, 1]}
        targets: {grid: [10, 10]}
        kernel: gaussian
        decay: {uniform: [2, 3]}
        variance: 1
        nugget_ratio: 1.0e-5
      anomalies: {type: additive, probability: 0.1, mean: 5, sd: 10}
      detector: {type: knn, k: 2}
      """;

  static final String RIVER =
      """
      sensors: 14
      model:
        type: river
        network: {generate: {segments: 300}}
        targets: {count: 58}
        candidates: {count: 592}
        mean: {intercept: 1, coefficients: {X1: 2}}
        tail_up: {variance: {uniform: [1, 1.5]}, range: {uniform: [2, 2.5]}}
        nugget: 5.0e-5
        times: 50
        autocorrelation: {uniform: [0, 1]}
      training: {length: 50}
      anomalies: {type: additive, probability: 0.01, persistence: 1.25, cascade: true, mean: 5, sd: 10}
      detector: {type: oddstream, trials: 10}
      scoring: window
      """;

  private Cases() {}

  static Experiment open(String name) {
    String yaml = name.equals("river") ? RIVER : SPATIAL;
    return Experiment.of(Documents.parse(yaml, new Place(name, 1, List.of())), Plugins.builtIn());
  }
}
