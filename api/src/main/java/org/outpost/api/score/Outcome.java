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

  /**
   * A sum that the utility gathered, over the number of draws; 0 if nothing was added to it.
   *
   * @since 0.2
   */
  default double mean(String name) {
    double[] means = means(name);
    return means.length == 0 ? 0 : means[0];
  }

  /**
   * The same for a row of sums, up to the highest index that was added to.
   *
   * @since 0.2
   */
  default double[] means(String name) {
    return new double[0];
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
