package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.RecordPair;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.job.FileOptions;
import org.outpost.job.Invocation;
import org.outpost.result.Json;

/** The command {@code check} on files of readings: how {@code detect} would read them. */
public final class ReadingsCheck {
  private ReadingsCheck() {}

  /** Reads the files whole, and gives each column's role, the times and the sensors. */
  public static ObjectNode facts(List<Path> files, Invocation call) {
    ReadOptions options =
        FileOptions.of(call.options(), call.options().text("labels")).readings(false);
    ReadingsReader reader = ReadingsReader.of(files, options, ReadPlan.WITH_FAULTS);
    Recording data =
        RecordPair.read(reader, Optional.empty(), call.resources().memory(), rows -> () -> {})
            .data();
    call.listener().tell(data.notes(), data.warnings());
    ObjectNode json = Json.object();
    reader
        .roles()
        .forEach(
            (table, roles) -> {
              ArrayNode columns =
                  json.withArrayProperty("files")
                      .addObject()
                      .put("path", table.path().toString())
                      .putArray("columns");
              Row example = TimeColumn.fullest(table.firstRows());
              roles.forEach(
                  (column, role) ->
                      columns
                          .addObject()
                          .put("name", column.name())
                          .put("role", role)
                          .put("unit", table.unit(column).orElse(null))
                          .put("example", example.text(column)));
            });
    Timeline timeline = data.timeline();
    double[] ends = Arrays.stream(timeline.timesBySlot()).filter(Double::isFinite).toArray();
    json.set(
        "data",
        DetectionJson.times(timeline)
            .put(
                "first_utc",
                timeline.isDated() ? Instant.ofEpochSecond((long) ends[0]).toString() : null)
            .put(
                "last_utc",
                timeline.isDated()
                    ? Instant.ofEpochSecond((long) ends[ends.length - 1]).toString()
                    : null));
    Map<String, String> quantities = data.quantities();
    data.tracks()
        .forEach(
            (name, track) -> {
              DoubleSummaryStatistics values = Arrays.stream(track.present()).summaryStatistics();
              json.withArrayProperty("sensors")
                  .addObject()
                  .put("name", name)
                  .put("quantity", quantities.get(name))
                  .put("readings", track.readings())
                  .put("missing", timeline.times() - track.readings())
                  .<ObjectNode>set("min", Json.of(values.getMin()))
                  .<ObjectNode>set("mean", Json.of(values.getSum() / track.readings()))
                  .set("max", Json.of(values.getMax()));
            });
    return json.<ObjectNode>set("notes", Json.of(data.notes()))
        .set("warnings", Json.of(data.warnings()));
  }
}
