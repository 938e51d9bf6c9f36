package org.outpost.detection;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.text.Decimals;
import org.outpost.result.Content;

/** The tables of a detection that have a row for each time, and a column for each sensor. */
final class DetectionTables {
  static final String FLAGS = "flags.csv";
  static final List<String> NAMES =
      List.of(FLAGS, "qartod.csv", "cleaned.csv", "actions.csv", "scores.csv", "reasons.csv");

  /** Rows are gathered until they have so many characters. */
  private static final int CHUNK = 1 << 16;

  private final Timeline timeline;
  private final List<CheckedSensor> sensors;

  /** Appends one sensor's cell, or cells, for a reading. */
  @FunctionalInterface
  private interface Cell {
    void append(CheckedSensor sensor, int slot, StringBuilder line);
  }

  DetectionTables(Timeline timeline, List<CheckedSensor> sensors) {
    this.timeline = timeline;
    this.sensors = sensors;
  }

  /** Those that the detector gives content to. */
  Map<String, Content> files(CleanedReadings cleaned) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FLAGS, flags());
    files.put(
        "qartod.csv",
        wide(
            List.of(""),
            "9",
            (sensor, slot, line) -> line.append((char) ('0' + sensor.code(slot)))));
    files.put(
        "cleaned.csv",
        wide(
            List.of("", "_filled"),
            ",",
            (sensor, slot, line) -> appendCleaned(sensor, slot, cleaned, line)));
    files.put(
        "actions.csv",
        wide(List.of(""), "", (sensor, slot, line) -> line.append(cleaned.action(sensor, slot))));
    if (sensors.stream().anyMatch(sensor -> sensor.notes().hasScores(sensor.index()))) {
      files.put(
          "scores.csv",
          wide(
              List.of(""),
              "",
              (sensor, slot, line) ->
                  line.append(
                      Float.isNaN(sensor.score(slot))
                          ? ""
                          : NumberOutput.toString(sensor.score(slot), true))));
    }
    if (sensors.stream()
        .anyMatch(
            sensor -> sensor.flagged().stream().anyMatch(slot -> !sensor.reason(slot).isEmpty()))) {
      Map<String, String> cells = new ConcurrentHashMap<>();
      files.put(
          "reasons.csv",
          wide(
              List.of(""),
              "",
              (sensor, slot, line) ->
                  line.append(
                      sensor.flagged().get(slot)
                          ? cells.computeIfAbsent(sensor.reason(slot), Csv::cell)
                          : "")));
    }
    return files;
  }

  Content flags() {
    return wide(
        List.of(""),
        "",
        (sensor, slot, line) ->
            line.append(sensor.flagged().get(slot) ? "1" : sensor.isUnjudged(slot) ? "" : "0"));
  }

  /** Takes the text for a missing reading. */
  private Content wide(List<String> suffixes, String gap, Cell cell) {
    String elsewhere = ",".repeat(suffixes.size());
    return out -> {
      List<String> header = new ArrayList<>(List.of(timeline.name()));
      sensors.forEach(sensor -> suffixes.forEach(suffix -> header.add(sensor.name() + suffix)));
      StringBuilder lines = new StringBuilder(Csv.line(header, header.size()));
      timeline.forEach(
          (slot, row) -> {
            lines.append(Csv.cell(timeline.text(row)));
            for (CheckedSensor sensor : sensors) {
              if (sensor.isMissing(slot)) {
                lines.append(',').append(gap);
              } else if (sensor.track().rows().get(row)) {
                cell.append(sensor, slot, lines.append(','));
              } else {
                // Its clock differs, and it has this round's reading in another row.
                lines.append(elsewhere);
              }
            }
            if (lines.append('\n').length() > CHUNK) {
              out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
              lines.setLength(0);
            }
          });
      out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
    };
  }

  /** The value, and whether it has been changed. */
  private static void appendCleaned(
      CheckedSensor sensor, int slot, CleanedReadings cleaned, StringBuilder line) {
    double value = cleaned.value(sensor, slot);
    if (Double.isNaN(value)) {
      line.append(',');
    } else if (value == sensor.track().values()[slot]) {
      line.append(Decimals.format(value)).append(",0");
    } else {
      line.append(Decimals.format(Decimals.round(value, 10))).append(",1");
    }
  }
}
