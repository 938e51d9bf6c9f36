package org.outpost.details;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.engine.Scores;
import org.outpost.result.Figures;
import org.outpost.result.Json;

/** A design's close-up as it stands in details.json. */
final class CloseUps {
  private CloseUps() {}

  static ObjectNode json(CloseUp closeUp) {
    ObjectNode json = Json.object();
    double[] errors = closeUp.targetErrors();
    json.set("target_errors", new DrawnDigits(Arrays.stream(errors).max().orElse(0)).array(errors));
    json.set("rmse_without_sensors", Figures.of(closeUp.withoutSensors()));
    ArrayNode sensors = json.putArray("sensors");
    for (Scores sensor : closeUp.sensors()) {
      Map<String, Optional<Estimate>> metrics = new LinkedHashMap<>();
      for (Metric metric : List.of(Metric.SPECIFICITY, Metric.SENSITIVITY)) {
        metrics.put(metric.toString(), sensor.estimate(metric));
      }
      sensors.add(Figures.of(metrics));
    }
    return json.set("example", example(closeUp.example()));
  }

  private static ObjectNode example(ExampleDraw draw) {
    DoubleSummaryStatistics truth =
        draw.sensors().stream()
            .flatMap(track -> track.truth().stream())
            .collect(Collectors.summarizingDouble(Double::doubleValue));
    DrawnDigits rounding = new DrawnDigits(truth.getMax() - truth.getMin());
    ObjectNode json = Json.object().put("first_time", draw.firstTime() + 1);
    ArrayNode sensors = json.putArray("sensors");
    for (ExampleDraw.Track track : draw.sensors()) {
      ObjectNode sensor = sensors.addObject();
      ArrayNode readings = values(track.readings(), rounding);
      track.missing().stream().forEach(readings::setNull);
      sensor.set("truth", values(track.truth(), rounding));
      sensor.set("readings", readings);
      sensor.set("cleaned", values(track.cleaned(), rounding));
      track.anomalous().stream().forEach(sensor.putArray("anomalous")::add);
      track.flagged().stream().forEach(sensor.putArray("flagged")::add);
    }
    return json;
  }

  private static ArrayNode values(List<Double> values, DrawnDigits rounding) {
    return rounding.array(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
