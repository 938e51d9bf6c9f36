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
                : "On these readings this design loses to " + String.join(" and ", better) + ".\n",
            Numbers.count(result.at("/real/readings").asLong()),
            result.at("/data/first").asText(),
            result.at("/data/last").asText(),
            Numbers.count(result.at("/real/flagged").asLong()));
  }

  private static String percent(double difference, JsonNode of) {
    return String.format(Locale.ROOT, "%+.1f %%", 100 * difference / of.get("value").asDouble());
  }
}
