package org.outpost.api.score;

import java.util.OptionalDouble;
import org.outpost.api.InputException;

/** A design's scores, pooled over draws. */
public interface Outcome {
  /** A metric's value; empty where it is undefined, as sensitivity is without anomalies. */
  OptionalDouble find(Metric metric);

  /**
   * The pooled counts. A utility that reads them must name a detection metric among its metrics.
   */
  Confusion confusion();

  /**
   * A metric that the utility cannot do without.
   *
   * @throws InputException if it is undefined
   */
  default double get(Metric metric) {
    OptionalDouble value = find(metric);
    if (value.isEmpty()) {
      throw new InputException(
          "the utility needs " + metric + ", which is undefined here: " + whyUndefined(metric));
    }
    return value.getAsDouble();
  }

  private String whyUndefined(Metric metric) {
    if (metric == Metric.KRIGING_VARIANCE) {
      return "the model gives no prediction variance. Choose another utility";
    }
    Confusion counts = confusion();
    String fix = ", use more draws, or choose another utility";
    if (counts.accuracy().isEmpty()) {
      return "all or nearly all readings are missing. Drop fewer" + fix;
    }
    if (counts.trueNegatives() + counts.falsePositives() == 0) {
      return "all or nearly all cases are anomalous. Lower the anomalies' probability" + fix;
    }
    if (counts.truePositives() + counts.falseNegatives() == 0) {
      return "few or no cases are anomalous. Raise the anomalies' probability" + fix;
    }
    return "the detector flags nothing, or everything. Change its settings" + fix;
  }
}
