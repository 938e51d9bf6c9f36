package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.cli.report.Conclusions;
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
        + (result.at("/real/coverage").isNumber()
            ? String.format(
                Locale.ROOT,
                "The 95 %% intervals of 'predict' hold %.1f %% of the scored readings.\n",
                100 * result.at("/real/coverage").asDouble())
            : "")
        + Verdict.line(Conclusions.promise(result))
        + (result.has("quantities") ? "\n" : "")
        + Verdict.quantities(result, "/real")
        + withFaults(result)
        + (result.has("front") ? "\nIn simulation:\n" + Verdict.front(result) : "");
  }

  private static String withFaults(JsonNode result) {
    if (!result.has("fault_repeats")) {
      return "";
    }
    TextTable table =
        new TextTable()
            .add(
                "",
                "rmse, no faults",
                "faults left in",
                "cleaned",
                "mcc",
                "this design's mcc beside it");
    table.add(cells("this design", result.get("real"), ""));
    List<String> losses = new ArrayList<>();
    for (JsonNode baseline : result.get("baselines")) {
      JsonNode mcc = baseline.at("/gains/mcc");
      table.add(
          cells(
              baseline.get("name").asText(),
              baseline.get("real"),
              mcc.get("value").isNull()
                  ? ""
                  : String.format(
                      Locale.ROOT,
                      "%+.3f (%+.3f to %+.3f)",
                      mcc.get("value").asDouble(),
                      mcc.at("/interval/0").asDouble(),
                      mcc.at("/interval/1").asDouble())));
      if (mcc.at("/interval/1").asDouble() < 0) {
        losses.add(baseline.get("name").asText());
      }
    }
    return "\nThe experiment's faults were added %d times over, and the errors above are those after cleaning.\n%s%s"
        .formatted(
            result.get("fault_repeats").asInt(),
            table,
            losses.isEmpty()
                ? ""
                : "This design has a lower mcc than " + String.join(" and ", losses) + ".\n");
  }

  private static List<String> cells(String name, JsonNode figures, String gain) {
    return Stream.of(
            Stream.of(name),
            Stream.of("rmse_without_faults", "rmse_uncleaned", "rmse", "mcc")
                .map(figures::get)
                .map(Numbers::value),
            Stream.of(gain))
        .flatMap(Function.identity())
        .toList();
  }

  private static String percent(double difference, JsonNode of) {
    return String.format(Locale.ROOT, "%+.1f %%", 100 * difference / of.get("value").asDouble());
  }
}
