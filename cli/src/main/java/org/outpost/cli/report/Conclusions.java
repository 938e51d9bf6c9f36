package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.result.Json;

/**
 * What a result shows, in the same sentences on the screen and in the report. Each is empty where
 * there is nothing to say.
 */
public final class Conclusions {
  private static final Set<String> BLIND = Set.of("greedy", "coverage", "space-filling");

  private Conclusions() {}

  /** All of them, for a page. */
  static JsonNode of(JsonNode result) {
    Stream<JsonNode> designs =
        result.has("designs") ? result.get("designs").valueStream() : Stream.of(result);
    return Json.object()
        .put("greedy", besideGreedy(result))
        .put("target", missedTarget(result))
        .put("front", front(result))
        .put("promise", promise(result))
        .set("checks", Json.of(designs.map(Conclusions::checks).toList()));
  }

  /**
   * Where a design has not beaten the greedy one. No search can show that there is no better
   * design, so it says only what was found.
   */
  public static String besideGreedy(JsonNode result) {
    JsonNode greedy =
        result
            .path("baselines")
            .valueStream()
            .filter(one -> one.path("name").asText().equals("greedy"))
            .findFirst()
            .orElse(result.path("none"));
    if (greedy.at("/gains/rmse_with_gaps/interval/1").asDouble() < 0) {
      return String.format(
          Locale.ROOT,
          "With the gaps of the kept stations counted, it has %.1f %% less error than the greedy"
              + " design.",
          -100
              * greedy.at("/gains/rmse_with_gaps/value").asDouble()
              / greedy.at("/metrics/rmse_with_gaps/value").asDouble());
    }
    JsonNode gain = greedy.at("/gains/utility");
    if (gain.isMissingNode() || gain.at("/interval/0").asDouble() > 0 || result.has("front")) {
      return "";
    }
    boolean worse = gain.at("/interval/1").asDouble() < 0;
    if (!result.path("command").asText().equals("design")) {
      return "On paired draws the greedy design " + (worse ? "is better." : "does as well.");
    }
    String optimiser =
        result
            .at("/provenance/plugins")
            .valueStream()
            .filter(one -> one.path("kind").asText().equals("optimiser"))
            .map(one -> one.path("id").asText())
            .findFirst()
            .orElse("");
    String finding =
        BLIND.contains(optimiser)
            ? "'%s' ignores faults, so this run has not looked for a design that allows for them."
                .formatted(optimiser)
            : "The search found no design that is clearly better than the greedy one.";
    return finding
        + (worse
            ? " The greedy design is better, and its sites are under 'baselines' in result.json."
            : "");
  }

  /** Where no number of sensors has reached the error that was asked for. */
  public static String missedTarget(JsonNode result) {
    if (!result.hasNonNull("target_rmse") || result.hasNonNull("least_sensors")) {
      return "";
    }
    JsonNode most = result.get("curve").get(result.get("curve").size() - 1);
    return "The target is missed: %s sensors, the most that were tried, have an RMSE of %s, and %s was asked for."
        .formatted(
            most.get("sensors"),
            Decimals.format(Decimals.round(most.at("/metrics/rmse/value").asDouble(), 3)),
            Decimals.format(result.get("target_rmse").asDouble()));
  }

  /** What the allowed error has bought. */
  public static String front(JsonNode result) {
    JsonNode chosen =
        result
            .path("front")
            .valueStream()
            .filter(point -> point.path("chosen").asBoolean())
            .findFirst()
            .orElse(null);
    if (chosen == null) {
      return "";
    }
    String metric = result.path("front_metric").asText();
    String name = metric.equals("mcc") ? "MCC" : metric;
    Function<JsonNode, String> detection =
        point ->
            point.at("/metrics/" + metric + "/value").isNumber()
                ? String.format(
                    Locale.ROOT, "%.2f", point.at("/metrics/" + metric + "/value").asDouble())
                : "undefined";
    Function<JsonNode, String> cost =
        point ->
            String.format(
                Locale.ROOT,
                "%.1f %% more error",
                100 * point.at("/rmse_increase/value").asDouble());
    JsonNode least = result.at("/front/0");
    if (result.path("front_is_flat").asBoolean()) {
      return "The front is flat: no design was found that detects clearly better than the one with the least error, whose %s is %s. This is that design."
          .formatted(name, detection.apply(least));
    }
    if (chosen.equals(least)) {
      JsonNode last = result.get("front").get(result.get("front").size() - 1);
      return "Within the allowance no design was found that detects clearly better than the one with the least error, so this is that design. Its %s is %s, and %s would take %s."
          .formatted(name, detection.apply(least), detection.apply(last), cost.apply(last));
    }
    return "For %s than the least that was found, this design raises the %s from %s to %s."
        .formatted(cost.apply(chosen), name, detection.apply(least), detection.apply(chosen));
  }

  /** How well a design's sensors check each other. */
  public static String checks(JsonNode design) {
    List<JsonNode> checks = design.path("checks").valueStream().toList();
    List<String> alone =
        checks.stream()
            .filter(one -> !one.path("checked").asBoolean())
            .map(one -> one.path("id").asText())
            .toList();
    if (checks.isEmpty() || alone.size() == checks.size()) {
      return checks.isEmpty()
          ? ""
          : "No sensor has a neighbour that checks it, so only its own past can reveal a fault.";
    }
    JsonNode worst =
        checks.stream()
            .filter(one -> one.path("checked").asBoolean())
            .max(Comparator.comparingDouble(one -> one.path("smallest_offset").asDouble()))
            .orElseThrow();
    String size = Decimals.format(Decimals.round(worst.path("smallest_offset").asDouble(), 2));
    return alone.isEmpty()
        ? "At every sensor, the neighbours would reveal an offset of %s in one reading."
            .formatted(size)
        : "Nobody checks %s %s. At the others, the neighbours would reveal an offset of %s in one reading."
            .formatted(alone.size() == 1 ? "sensor" : "sensors", Names.list(alone), size);
  }

  /** What {@code predict} has estimated. */
  public static String estimates(JsonNode result) {
    return String.format(
        Locale.ROOT,
        "From the readings of %,d stations, %,d places are estimated at %,d times, from %s to %s."
            + " The detector flagged %,d readings.",
        result.path("reporting").asInt(),
        result.path("places").asInt(),
        result.at("/data/times").asInt(),
        result.at("/data/first").asText(),
        result.at("/data/last").asText(),
        result.path("flagged").asLong());
  }

  /** The error to expect on later readings, where the model has learnt from a history. */
  public static String promise(JsonNode result) {
    JsonNode promised = result.path("promised");
    if (promised.isMissingNode()) {
      return "";
    }
    Function<String, String> size =
        pointer -> Decimals.format(Decimals.round(promised.at(pointer).asDouble(), 3));
    return "For later readings the model promises an RMSE of %s, and of %s to %s in 19 periods of 20."
            .formatted(
                size.apply("/rmse/value"),
                size.apply("/rmse/interval/0"),
                size.apply("/rmse/interval/1"))
        + (promised.has("main_doubt")
            ? " Most of the doubt is that " + promised.get("main_doubt").asText() + "."
            : "")
        + (result.has("quantities")
            ? " That figure is for all quantities together, as a share of their standard"
                + " deviations."
            : "");
  }
}
