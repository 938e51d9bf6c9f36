package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.outpost.geodata.text.Names;

/** A backtest as text. */
final class BacktestSummary {
  private BacktestSummary() {}

  static String of(JsonNode result) {
    JsonNode real = result.at("/real/rmse");
    JsonNode promised = result.at("/promised/rmse");
    TextTable table =
        new TextTable()
            .add("", "rmse", "95 % interval", "this design's error beside it")
            .add("real", Numbers.value(real), Numbers.interval(real))
            .add(
                "promised",
                Numbers.value(promised),
                Numbers.interval(promised),
                percent(real.get("value").asDouble() - promised.get("value").asDouble(), promised));
    List<String> better = new ArrayList<>();
    for (JsonNode baseline : result.get("baselines")) {
      JsonNode its = baseline.at("/real/rmse");
      JsonNode gain = baseline.at("/gains/rmse");
      table.add(
          baseline.get("name").asText(),
          Numbers.value(its),
          Numbers.interval(its),
          "%s (%s to %s)"
              .formatted(
                  percent(gain.get("value").asDouble(), its),
                  percent(gain.at("/interval/0").asDouble(), its),
                  percent(gain.at("/interval/1").asDouble(), its)));
      if (gain.at("/interval/0").asDouble() > 0) {
        better.add(baseline.get("name").asText());
      }
    }
    return "Keeping %d of %d stations: %s\n\n%s%s\nThe error is over %s readings of the other stations, from %s to %s. %s of the kept stations' readings were flagged.\n"
            .formatted(
                result.get("sites").size(),
                result.get("stations").size(),
                Names.list(result.get("sites").findValuesAsText("id")),
                table,
                better.isEmpty()
                    ? ""
                    : "On these readings this design loses to "
                        + String.join(" and ", better)
                        + ".\n",
                Numbers.count(result.at("/real/readings").asLong()),
                result.at("/data/first").asText(),
                result.at("/data/last").asText(),
                Numbers.count(result.at("/real/flagged").asLong()))
        + withFaults(result)
        + (result.has("front") ? "\nIn simulation:\n" + Verdict.front(result) : "");
  }

  private static String withFaults(JsonNode result) {
    if (!result.has("with_faults")) {
      return "";
    }
    TextTable table =
        new TextTable()
            .add(
                "with faults",
                "rmse, faults left in",
                "rmse, cleaned",
                "mcc",
                "this design's error beside it",
                "its mcc beside it");
    table.add(cells("this design", result.get("with_faults"), "", ""));
    List<String> losses = new ArrayList<>();
    for (JsonNode baseline : result.get("baselines")) {
      String name = baseline.get("name").asText();
      JsonNode its = baseline.get("with_faults");
      JsonNode error = baseline.at("/gains_with_faults/rmse");
      JsonNode mcc = baseline.at("/gains_with_faults/mcc");
      table.add(
          cells(
              name,
              its,
              "%s (%s to %s)"
                  .formatted(
                      percent(error.get("value").asDouble(), its.get("rmse")),
                      percent(error.at("/interval/0").asDouble(), its.get("rmse")),
                      percent(error.at("/interval/1").asDouble(), its.get("rmse"))),
              mcc.get("value").isNull()
                  ? ""
                  : String.format(
                      Locale.ROOT,
                      "%+.3f (%+.3f to %+.3f)",
                      mcc.get("value").asDouble(),
                      mcc.at("/interval/0").asDouble(),
                      mcc.at("/interval/1").asDouble())));
      if (error.at("/interval/0").asDouble() > 0) {
        losses.add("more error than " + name);
      }
      if (mcc.at("/interval/1").asDouble() < 0) {
        losses.add("a lower mcc than " + name);
      }
    }
    return "\n%s%sThe experiment's faults were added %d times over. The intervals are for those faults on these readings.\n"
        .formatted(
            table,
            losses.isEmpty()
                ? ""
                : "With faults this design has " + String.join(", and ", losses) + ".\n",
            result.get("fault_repeats").asInt());
  }

  private static List<String> cells(String name, JsonNode figures, String error, String mcc) {
    return List.of(
        name,
        Numbers.value(figures.get("rmse_uncleaned")),
        Numbers.value(figures.get("rmse")),
        Numbers.value(figures.get("mcc")),
        error,
        mcc);
  }

  private static String percent(double difference, JsonNode of) {
    return String.format(Locale.ROOT, "%+.1f %%", 100 * difference / of.get("value").asDouble());
  }
}
