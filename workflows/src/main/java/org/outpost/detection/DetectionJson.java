package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outpost.config.Configuration;
import org.outpost.config.FilePaths;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.Timeline;
import org.outpost.result.DesignResult;
import org.outpost.result.Json;

/** What result.json says of a detection. */
final class DetectionJson {
  private DetectionJson() {}

  static ObjectNode of(
      Configuration<DetectionKeys> configuration,
      Detection.Inputs inputs,
      TrainingRecord baseline,
      Path data,
      Timeline timeline,
      List<CheckedSensor> sensors,
      List<ScoredSeries> series,
      ScoredSeries.Span span) {
    ObjectNode json =
        Json.object().put("format_version", DesignResult.FORMAT_VERSION).put("command", "detect");
    json.set(
        "detector", FilePaths.spelt(configuration.checked().required("detector"), Path::toString));
    Optional.ofNullable(configuration.keys().title()).ifPresent(title -> json.put("title", title));
    ReadOptions options = inputs.form().readings();
    json.putObject("training")
        .put("path", baseline.file().toString())
        .put("times", baseline.timeline().times());
    json.putObject("data").put("path", data.toString()).setAll(times(timeline));
    boolean labelled = inputs.isLabelled();
    json.setAll(counts(sensors, timeline));
    if (labelled) {
      LabelScores scores = new LabelScores(series, timeline);
      json.setAll(scores.json());
      scores.curves().ifPresent(points -> json.set("curves", points));
    }
    ArrayNode each = json.putArray("sensors");
    sensors.forEach(
        sensor ->
            each.addObject()
                .put("name", sensor.name())
                .put("silent", sensor.hasFallenSilent(timeline))
                .put(
                    "failed",
                    sensor.flagged().stream().filter(slot -> sensor.code(slot) == 4).count())
                .<ObjectNode>setAll(counts(List.of(sensor), timeline))
                .setAll(
                    labelled
                        ? new LabelScores(List.of(ScoredSeries.of(List.of(sensor), span)), timeline)
                            .json()
                        : Json.object()));
    json.putObject("options")
        .put("labels", options.labels())
        .put("log", inputs.log().map(file -> String.valueOf(file.getFileName())).orElse(null))
        .put("from", inputs.from())
        .put("sheet", options.sheet())
        .put(
            "date_order",
            options.dateOrder() == null
                ? null
                : options.dateOrder().name().toLowerCase(Locale.ROOT))
        .put("time_column", options.selection().columns().get("time"))
        .put("sensor_column", options.selection().columns().get("sensor"))
        .put("value_column", options.selection().columns().get("value"))
        .<ObjectNode>set("columns", Json.of(options.selection().columns()))
        .<ObjectNode>set("where", Json.of(options.selection().where()))
        .<ObjectNode>set("missing", Json.of(options.missing()))
        .set("ignore", Json.of(options.ignored()));
    return json;
  }

  static ObjectNode times(Timeline timeline) {
    return Json.object()
        .put("times", timeline.times())
        .put("first", timeline.first())
        .put("last", timeline.last())
        .put("step", timeline.step())
        .put("step_unit", timeline.isDated() ? "s" : null)
        .put("gaps", timeline.gaps());
  }

  private static ObjectNode counts(List<CheckedSensor> sensors, Timeline timeline) {
    long readings = sensors.stream().mapToLong(sensor -> sensor.track().readings()).sum();
    return Json.object()
        .put("readings", readings)
        .put("missing", (long) sensors.size() * timeline.times() - readings)
        .put(
            "unjudged", sensors.stream().mapToLong(sensor -> sensor.unjudged().cardinality()).sum())
        .put("flagged", sensors.stream().mapToLong(sensor -> sensor.flagged().cardinality()).sum());
  }
}
