package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;

/** A fit as text. */
final class FitSummary {
  private static final int DIGITS = 4;

  private FitSummary() {}

  static String of(JsonNode fit) {
    JsonNode intervals = fit.required("intervals");
    String level = percent(intervals.required("level"));
    TextTable parameters = new TextTable().add("parameter", "estimate", level + " interval");
    for (String group : List.of("/coefficients", "")) {
      intervals
          .at(group)
          .forEachEntry(
              (name, ends) -> {
                if (ends.isArray()) {
                  parameters.add(
                      name,
                      number(fit.at(group).required(name)),
                      number(ends.required(0)) + " to " + number(ends.required(1)));
                }
              });
    }
    String head = "REML fit\n" + data(fit) + "\n" + parameters;
    if (fit.required("aic").isNull()) {
      return head;
    }
    TextTable quality =
        new TextTable()
            .add("-2 log likelihood", decimals(fit.required("minus_two_log_likelihood")))
            .add("AIC", decimals(fit.required("aic")))
            .add("leave-one-out RMSE", number(fit.required("loo_rmse")))
            .add(
                "within their " + level + " interval",
                percent(fit.required("loo_coverage")) + " of readings");
    return head + "\n" + quality;
  }

  private static TextTable data(JsonNode fit) {
    JsonNode data = fit.required("data");
    TextTable table =
        new TextTable()
            .add("model", fit.required("formula").asText())
            .add(
                "data",
                count(data, "readings") + " readings at " + count(data, "sites") + " sites");
    if (data.required("censored").asLong() > 0) {
      table.add(
          "censored",
          count(data, "censored") + " readings, so there is no likelihood or error to report");
    }
    if (fit.hasNonNull("approximation")) {
      table.add("likelihood", fit.required("approximation").asText());
    }
    if (data.has("step")) {
      table.add(
          "time",
          "%s times in column '%s'; the autocorrelation is for a step of %s"
              .formatted(
                  count(data, "times"),
                  data.required("time_column").asText(),
                  data.required("step").asText()));
    }
    return table;
  }

  private static String count(JsonNode data, String name) {
    return Numbers.count(data.required(name).asLong());
  }

  private static String number(JsonNode value) {
    return Numbers.significant(value.asDouble(), DIGITS);
  }

  private static String decimals(JsonNode value) {
    return String.format(Locale.ROOT, "%.2f", value.asDouble());
  }

  private static String percent(JsonNode share) {
    return Math.round(100 * share.asDouble()) + " %";
  }
}
