package org.outpost.fit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outpost.reml.Fitted;
import org.outpost.reml.Interval;
import org.outpost.reml.Observations;
import org.outpost.result.Json;

/** A fit as JSON. A parameter's field is its key, with underscores for dots. */
final class FitJson {
  private FitJson() {}

  static ObjectNode of(Pilot pilot, Fitted fitted) {
    ObjectNode json =
        Json.object()
            .put("format_version", 1)
            .put("formula", pilot.formula())
            .put("method", "REML")
            .put("approximation", fitted.approximation().orElse(null));
    ObjectNode intervals = Json.object().put("level", Fitted.LEVEL);
    for (String key : fitted.estimates().keySet()) {
      Interval interval = fitted.interval(key);
      put(json, key, Json.of(fitted.estimate(key)));
      put(intervals, key, Json.of(List.of(interval.lower(), interval.upper())));
    }
    Observations data = pilot.observations();
    json.put("minus_two_log_likelihood", orNull(fitted.deviance()))
        .put("aic", orNull(fitted.aic()))
        .put("loo_rmse", orNull(fitted.looRmse()))
        .put("loo_coverage", orNull(fitted.looCoverage()))
        .put("effective_draws", Math.round(fitted.effectiveDraws()))
        .set("intervals", intervals);
    ObjectNode facts =
        json.putObject("data")
            .put("readings", data.readings().size())
            .put("rows_left_out", pilot.leftOut())
            .put("censored", data.censored())
            .put("sites", data.sites().size())
            .put("series", data.series().size())
            .put("times", data.times().size());
    pilot
        .timing()
        .ifPresent(
            time ->
                facts.put("time_column", time.column().name()).put("step", time.step().toString()));
    return json;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static void put(ObjectNode json, String key, JsonNode value) {
    if (key.equals(Fitted.INTERCEPT)) {
      json.withObjectProperty("coefficients").set("(Intercept)", value);
    } else if (key.startsWith(Fitted.COEFFICIENTS)) {
      json.withObjectProperty("coefficients")
          .set(key.substring(Fitted.COEFFICIENTS.length()), value);
    } else {
      json.set(key.replace('.', '_'), value);
    }
  }
}
