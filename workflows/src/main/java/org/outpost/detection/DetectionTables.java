package org.outpost.detection;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.text.Decimals;
import org.outpost.result.Content;

/** The tables of a detection that have a row for each time, and a column for each sensor. */
final class DetectionTables {
  static final String FLAGS = "flags.csv";
  static final List<String> NAMES =
      List.of(FLAGS, "qartod.csv", "cleaned.csv", "actions.csv", "scores.csv", "reasons.csv");

  /** The cores share out so many chunks at a time, each of about so many cells. */
  private static final int AT_ONCE = 16;

  private static final int CHUNK = 1 << 14;

  private final Timeline timeline;
  private final List<CheckedSensor> sensors;

  /** The slot and the row of each line. */
  private final int[] slots;

  private final int[] rows;

  /** Appends one sensor's cell, or cells, for a reading. */
  @FunctionalInterface
  private interface Cell {
    void append(CheckedSensor sensor, int slot, StringBuilder line);
  }

  DetectionTables(Timeline timeline, List<CheckedSensor> sensors) {
    this.timeline = timeline;
    this.sensors = sensors;
    IntStream.Builder slotList = IntStream.builder();
    IntStream.Builder rowList = IntStream.builder();
    timeline.forEach(
        (slot, row) -> {
          slotList.add(slot);
          rowList.add(row);
        });
    this.slots = slotList.build().toArray();
    this.rows = rowList.build().toArray();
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
          wide(List.of(""), "", (sensor, slot, line) -> appendScore(sensor.score(slot), line)));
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
    return out -> {
      List<String> header = new ArrayList<>(List.of(timeline.name()));
      sensors.forEach(sensor -> suffixes.forEach(suffix -> header.add(sensor.name() + suffix)));
      out.write(Csv.line(header, header.size()).getBytes(StandardCharsets.UTF_8));
      int each = 1 + CHUNK / sensors.size();
      for (int start = 0; start < rows.length; start += AT_ONCE * each) {
        int first = start;
        List<byte[]> chunks =
            IntStream.range(0, AT_ONCE)
                .parallel()
                .mapToObj(
                    chunk ->
                        lines(
                            first + chunk * each,
                            Math.min(rows.length, first + (chunk + 1) * each),
                            gap,
                            cell))
                .toList();
        for (byte[] chunk : chunks) {
          out.write(chunk);
        }
      }
    };
  }

  private byte[] lines(int from, int to, String gap, Cell cell) {
    StringBuilder lines = new StringBuilder();
    for (int line = from; line < to; line++) {
      lines.append(Csv.cell(timeline.text(rows[line])));
      for (CheckedSensor sensor : sensors) {
        lines.append(',');
        if (sensor.isMissing(slots[line])) {
          lines.append(gap);
        } else if (sensor.track().rows().get(rows[line])) {
          cell.append(sensor, slots[line], lines);
        } else if (gap.equals(",")) {
          // Its clock differs, and it has this round's reading in another row.
          lines.append(gap);
        }
      }
      lines.append('\n');
    }
    return lines.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The value, and whether it has been changed. */
  private static void appendCleaned(
      CheckedSensor sensor, int slot, CleanedReadings cleaned, StringBuilder line) {
    double value = cleaned.value(sensor, slot);
    if (Double.isNaN(value)) {
      line.append(',');
    } else if (value == sensor.track().values()[slot]) {
      Decimals.append(value, line);
      line.append(",0");
    } else {
      line.append(Decimals.format(Decimals.round(value, 10))).append(",1");
    }
  }

  /**
   * The shortest text that reads back as the score. A detector that rounds its scores has them
   * written the faster.
   */
  private static void appendScore(float score, StringBuilder line) {
    double rounded = Math.rint(score * 1e4) / 1e4;
    if ((float) rounded == score && Math.abs(score) < 100 && rounded != Math.rint(rounded)) {
      Decimals.append(rounded, line);
    } else if (!Float.isNaN(score)) {
      line.append(NumberOutput.toString(score, true));
    }
  }
}
