package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import org.outpost.cli.report.Conclusions;

/** How a design stands beside the classical ones, in words, from the content of result.json. */
final class Verdict {
  private static final Map<String, String> MEANINGS =
      Map.of("greedy", "least error, blind to faults", "coverage", "k-means over the targets");

  private Verdict() {}

  static String of(JsonNode result) {
    JsonNode baselines = result.path("baselines");
    if (baselines.isEmpty()) {
      return "";
    }
    String subject = result.has("designs") ? result.at("/designs/0/name").asText() : "this design";
    TextTable table =
        new TextTable().add("simple design", "", "utility", "gain of " + subject, "95 % interval");

    for (JsonNode baseline : baselines) {
      String name = baseline.get("name").asText();
      JsonNode utility = baseline.at("/metrics/utility");
      JsonNode gain = baseline.at("/gains/utility");
      table.add(
          name,
          MEANINGS.getOrDefault(name, ""),
          Numbers.toError(utility.get("value").asDouble(), utility.get("se").asDouble()),
          gain(gain.get("value"), gain, utility),
          gain(gain.at("/interval/0"), gain, utility)
              + " to "
              + gain(gain.at("/interval/1"), gain, utility));
    }
    return table + line(Conclusions.besideGreedy(result)) + "\n";
  }

  /** The designs between the least error and the best detection, if they were asked for. */
  static String front(JsonNode result) {
    if (!result.has("front")) {
      return "";
    }
    String metric = result.get("front_metric").asText();
    TextTable table =
        new TextTable()
            .add("design", "rmse", "more error, %", "95 % interval", metric, "95 % interval", "");
    for (JsonNode point : result.get("front")) {
      JsonNode more = point.get("rmse_increase");
      JsonNode detection = point.get("metrics").get(metric);
      table.add(
          point.get("design").asText(),
          Numbers.value(point.at("/metrics/rmse")),
          String.format(Locale.ROOT, "%.2f", 100 * more.get("value").asDouble()),
          String.format(
              Locale.ROOT,
              "%.2f to %.2f",
              100 * more.at("/interval/0").asDouble(),
              100 * more.at("/interval/1").asDouble()),
          Numbers.value(detection),
          detection.get("value").isNull() ? "" : Numbers.interval(detection),
          point.get("chosen").asBoolean() ? "chosen" : "");
    }
    return table + line(Conclusions.front(result)) + "\n";
  }

  /** A sentence on a line of its own, if there is one. */
  static String line(String sentence) {
    return sentence.isEmpty() ? "" : sentence + "\n";
  }

  /** In per cent of the simple design's utility, unless that may be zero. */
  private static String gain(JsonNode value, JsonNode gain, JsonNode utility) {
    if (utility.at("/interval/0").asDouble() * utility.at("/interval/1").asDouble() > 0) {
      double share = value.asDouble() / Math.abs(utility.get("value").asDouble());
      return String.format(Locale.ROOT, "%+.2f %%", 100 * share);
    }
    return Numbers.toError(value.asDouble(), gain.get("se").asDouble());
  }

  /**
   * Each quantity's error in its own units, beside that of its own best list.
   *
   * @param within the pointer to the figures, in a quantity's entry and in its own list's
   */
  static String quantities(JsonNode result, String within) {
    if (!result.has("quantities")) {
      return "";
    }
    TextTable table = new TextTable().add("quantity", "rmse", "promised", "with its own best list");
    for (JsonNode one : result.get("quantities")) {
      table.add(
          one.get("name").asText(),
          Numbers.value(one.at(within + "/rmse")),
          Numbers.interval(one.at("/promised/rmse")),
          one.has("own_list") ? Numbers.value(one.at("/own_list" + within + "/rmse")) : "");
    }
    return table + "\n";
  }
}
