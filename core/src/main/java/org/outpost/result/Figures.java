package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.score.Confusion;
import org.outpost.api.search.Estimate;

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
}
