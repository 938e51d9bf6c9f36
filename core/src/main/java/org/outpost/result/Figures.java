package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.score.Confusion;
import org.outpost.api.search.Estimate;
import org.outpost.experiment.Promise;

/** Estimates as they stand in results. */
public final class Figures {
  /** The level of every interval. */
  public static final double LEVEL = 0.95;

  private Figures() {}

  /** Each estimate with its error and interval, all null where it is undefined. */
  public static ObjectNode of(Map<String, Optional<Estimate>> estimates) {
    ObjectNode figures = Json.object();
    estimates.forEach(
        (name, estimate) ->
            figures.set(name, estimate.map(Figures::of).orElseGet(Figures::undefined)));
    return figures;
  }

  /** One estimate with its error and interval. */
  public static ObjectNode of(Estimate estimate) {
    double margin = estimate.margin(LEVEL);
    ObjectNode figure = Json.object().put("value", estimate.value()).put("se", estimate.se());
    figure.putArray("interval").add(estimate.value() - margin).add(estimate.value() + margin);
    return figure;
  }

  /** The four counts of flags against the truth. */
  public static ObjectNode of(Confusion counts) {
    return Json.object()
        .put("true_positives", counts.truePositives())
        .put("false_positives", counts.falsePositives())
        .put("true_negatives", counts.trueNegatives())
        .put("false_negatives", counts.falseNegatives());
  }

  private static ObjectNode undefined() {
    return Json.object().putNull("value").putNull("se").putNull("interval");
  }

  /** A promise as results have it. */
  public static ObjectNode of(Promise promise) {
    ObjectNode json = Json.object();
    json.putObject("rmse")
        .put("value", promise.rmse())
        .putArray("interval")
        .add(promise.lower())
        .add(promise.upper());
    promise.mainDoubt().ifPresent(cause -> json.put("main_doubt", cause));
    return json.set("doubts", Json.of(promise.doubts()));
  }

  /** The sum of some estimates from the same blocks, each times its weight. */
  public static Estimate sum(List<Estimate> estimates, double... weights) {
    double[] blocks = new double[estimates.get(0).blocks().length];
    double value = 0;
    for (int i = 0; i < weights.length; i++) {
      value += weights[i] * estimates.get(i).value();
      double[] own = estimates.get(i).blocks();
      for (int block = 0; block < blocks.length; block++) {
        blocks[block] += weights[i] * own[block];
      }
    }
    return new Estimate(value, blocks);
  }
}
