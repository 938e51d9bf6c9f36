package org.outpost.detection;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.outpost.api.readings.Cleaning;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.text.Decimals;
import org.outpost.result.Content;

/** The tables of a detection. Most have a row for each time, and a column for each sensor. */
record DetectionTables(Timeline timeline, List<CheckedSensor> sensors) {
  static final String FLAGS = "flags.csv";
  static final List<String> NAMES =
      List.of(FLAGS, "qartod.csv", "cleaned.csv", "episodes.csv", "scores.csv", "reasons.csv");

  /** Appends one sensor's cell, or cells, at a slot. */
  @FunctionalInterface
  private interface Cell {
    void append(CheckedSensor sensor, int slot, StringBuilder line);
  }

  /** Those that the detector gives content to. */
  Map<String, Content> files(Cleaning cleaned) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FLAGS, flags());
    files.put(
        "qartod.csv", wide(List.of(""), (sensor, slot, line) -> line.append(sensor.code(slot))));
    files.put(
        "cleaned.csv",
        wide(
            List.of("", "_filled"),
            (sensor, slot, line) -> appendCleaned(sensor, slot, cleaned, line)));
    files.put("episodes.csv", this::writeEpisodes);
    if (sensors.stream().anyMatch(sensor -> sensor.notes().hasScores(sensor.index()))) {
      files.put(
          "scores.csv",
          wide(
              List.of(""),
              (sensor, slot, line) ->
                  line.append(
                      sensor.isMissing(slot) || Float.isNaN(sensor.score(slot))
                          ? ""
                          : NumberOutput.toString(sensor.score(slot), true))));
    }
    if (sensors.stream()
        .anyMatch(
            sensor -> sensor.flagged().stream().anyMatch(slot -> !sensor.reason(slot).isEmpty()))) {
      files.put(
          "reasons.csv",
          wide(
              List.of(""),
              (sensor, slot, line) ->
                  line.append(sensor.reason(slot).isEmpty() ? "" : Csv.cell(sensor.reason(slot)))));
    }
    return files;
  }

  Content flags() {
    return wide(
        List.of(""),
        (sensor, slot, line) ->
            line.append(
                sensor.isMissing(slot) || sensor.isUnjudged(slot)
                    ? ""
                    : sensor.flagged().get(slot) ? "1" : "0"));
  }

  private Content wide(List<String> suffixes, Cell cell) {
    return bytes -> {
      List<String> header = new ArrayList<>(List.of(timeline.name()));
      sensors.forEach(sensor -> suffixes.forEach(suffix -> header.add(sensor.name() + suffix)));
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
      out.write(Csv.line(header, header.size()));
      StringBuilder line = new StringBuilder();
      timeline.forEach(
          (slot, row) -> {
            line.setLength(0);
            line.append(Csv.cell(timeline.text(row)));
            for (CheckedSensor sensor : sensors) {
              if (sensor.isMissing(slot) || sensor.track().rows().get(row)) {
                cell.append(sensor, slot, line.append(','));
              } else {
                // Its clock differs, and it has this round's reading in another row.
                line.append(",".repeat(suffixes.size()));
              }
            }
            out.append(line.append('\n'));
          });
      out.flush();
    };
  }

  private void writeEpisodes(OutputStream bytes) throws IOException {
    int[] rows = new int[timeline.slots()];

    List<String> header = List.of("sensor", "start", "end", "readings", "reason", "qartod");
    bytes.write(Csv.line(header, header.size()).getBytes(StandardCharsets.UTF_8));
    for (CheckedSensor sensor : sensors) {
      if (!sensor.flagged().isEmpty()) {
        timeline.forEach(
            (slot, row) -> rows[slot] = sensor.track().rows().get(row) ? row : rows[slot]);
      }
      StringBuilder lines = new StringBuilder();
      CheckedSensor.runs(
          sensor.flagged(),
          slot -> !sensor.isMissing(slot),
          (first, last) -> {
            int[] slots =
                IntStream.rangeClosed(first, last).filter(sensor.flagged()::get).toArray();
            Map<String, Integer> reasons = new TreeMap<>();
            Arrays.stream(slots)
                .forEach(slot -> reasons.merge(sensor.reason(slot), 1, Integer::sum));
            String reason =
                Collections.max(reasons.entrySet(), Map.Entry.comparingByValue()).getKey();
            int code = Arrays.stream(slots).map(sensor::code).max().orElseThrow();
            lines.append(
                Csv.line(
                    List.of(
                        sensor.name(),
                        timeline.text(rows[first]),
                        timeline.text(rows[last]),
                        slots.length,
                        reason,
                        code),
                    header.size()));
          });
      bytes.write(lines.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** The value, and whether the cleaner has changed it. A gap stays a gap. */
  private static void appendCleaned(
      CheckedSensor sensor, int slot, Cleaning cleaned, StringBuilder line) {
    double value = cleaned.values()[sensor.index()][slot];
    if (sensor.isMissing(slot)) {
      line.append(',');
    } else if (value == sensor.track().values()[slot]) {
      line.append(Decimals.format(value)).append(",0");
    } else {
      line.append(Decimals.format(Decimals.round(value, 10))).append(",1");
    }
  }
}
