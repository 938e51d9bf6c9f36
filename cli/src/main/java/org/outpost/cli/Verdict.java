package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;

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
    String conclusion = "";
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
      if (name.equals("greedy")) {
        conclusion = conclusion(result, gain);
      }
    }
    return table + conclusion + "\n";
  }

  private static String conclusion(JsonNode result, JsonNode gain) {
    if (gain.at("/interval/0").asDouble() > 0) {
      return "";
    }
    boolean worse = gain.at("/interval/1").asDouble() < 0;
    String finding = worse ? "the greedy design is better" : "the greedy design does as well";
    if (!result.get("command").asText().equals("design")) {
      return "On paired draws " + finding + ".\n";
    }
    boolean faults =
        result.at("/metrics/anomaly_share/value").asDouble() > 0
            || result.at("/metrics/missing_share/value").asDouble() > 0;
    return "%s gained nothing%s here: %s.%s\n"
        .formatted(
            faults ? "Allowing for faults" : "Simulation",
            worse || gain.get("se").asDouble() == 0 ? "" : " that these draws can show",
            finding,
            worse ? " Its sites are under 'baselines' in result.json." : "");
  }

  /** In per cent of the simple design's utility, unless that may be zero. */
  private static String gain(JsonNode value, JsonNode gain, JsonNode utility) {
    if (utility.at("/interval/0").asDouble() * utility.at("/interval/1").asDouble() > 0) {
      double share = value.asDouble() / Math.abs(utility.get("value").asDouble());
      return String.format(Locale.ROOT, "%+.2f %%", 100 * share);
    }
    return Numbers.toError(value.asDouble(), gain.get("se").asDouble());
  }
}
