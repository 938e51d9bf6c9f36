package org.outpost.detection;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.table.CsvBuffer;
import org.outpost.geodata.text.Decimals;
import org.outpost.result.Content;

/** The tables of a detection that have a row for each time, and a column for each sensor. */
final class DetectionTables {
  static final String FLAGS = "flags.csv";
  static final List<String> NAMES =
      List.of(FLAGS, "qartod.csv", "cleaned.csv", "actions.csv", "scores.csv", "reasons.csv");

  private final Timeline timeline;
  private final List<CheckedSensor> sensors;

  /** The slot and the row of each line. */
  private final int[] slots;

  private final int[] rows;

  /**
   * The slots at which some sensor has no reading, or one that has not passed; all of them if the
   * sensors' clocks differ.
   */
  private final BitSet marked = new BitSet();

  /** Appends one sensor's cell, or cells, for a reading. */
  @FunctionalInterface
  private interface Cell {
    void append(CheckedSensor sensor, int slot, CsvBuffer line);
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
    marked.set(0, timeline.slots(), rows.length > timeline.times());
    for (CheckedSensor sensor : sensors) {
      List.of(sensor.track().missing(), sensor.flagged(), sensor.unjudged()).forEach(marked::or);
    }
  }

  /** Those that the detector gives content to. */
  Map<String, Content> files(CleanedReadings cleaned) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FLAGS, flags());
    files.put(
        "qartod.csv",
        narrow(
            marked, "1", "9", (sensor, slot, line) -> line.add((char) ('0' + sensor.code(slot)))));
    BitSet treated = cleaned.touched(sensors);
    treated.or(marked);
    files.put(
        "cleaned.csv",
        table(
            List.of("", "_filled"),
            marked,
            null,
            ",",
            (sensor, slot, line) -> appendCleaned(sensor, slot, cleaned, line)));
    files.put(
        "actions.csv",
        narrow(
            treated,
            "",
            "",
            (sensor, slot, line) -> {
              String action = cleaned.action(sensor, slot);
              if (!action.isEmpty()) {
                line.add(action);
              }
            }));
    if (sensors.stream().anyMatch(sensor -> sensor.notes().hasScores(sensor.index()))) {
      files.put(
          "scores.csv",
          narrow(marked, null, "", (sensor, slot, line) -> appendScore(sensor.score(slot), line)));
    }
    if (sensors.stream()
        .anyMatch(
            sensor -> sensor.flagged().stream().anyMatch(slot -> !sensor.reason(slot).isEmpty()))) {
      Map<String, String> cells = new HashMap<>();
      files.put(
          "reasons.csv",
          narrow(
              marked,
              "",
              "",
              (sensor, slot, line) -> {
                if (sensor.flagged().get(slot)) {
                  line.add(cells.computeIfAbsent(sensor.reason(slot), Csv::cell));
                }
              }));
    }
    return files;
  }

  Content flags() {
    return narrow(
        marked,
        "0",
        "",
        (sensor, slot, line) -> {
          if (!sensor.unjudged().get(slot)) {
            line.add(sensor.flagged().get(slot) ? '1' : '0');
          }
        });
  }

  private Content narrow(BitSet special, @Nullable String usual, String gap, Cell cell) {
    return table(List.of(""), special, usual, gap, cell);
  }

  /**
   * A table with a column for each sensor and suffix.
   *
   * @param special the slots that are looked at cell by cell
   * @param usual every sensor's text at the others, if that is the same
   * @param gap the text for a missing reading
   */
  private Content table(
      List<String> suffixes, BitSet special, @Nullable String usual, String gap, Cell cell) {
    byte[] ordinary = ("," + usual).repeat(sensors.size()).getBytes(StandardCharsets.UTF_8);
    String blank = ",".repeat(suffixes.size() - 1);
    return out -> {
      List<String> header = new ArrayList<>(List.of(timeline.name()));
      sensors.forEach(sensor -> suffixes.forEach(suffix -> header.add(sensor.name() + suffix)));
      CsvBuffer text = new CsvBuffer();
      text.add(Csv.line(header, header.size()));
      for (int line = 0; line < rows.length; line++) {
        text.add(Csv.cell(timeline.text(rows[line])));
        if (special.get(slots[line])) {
          appendCells(line, gap, blank, cell, text);
        } else if (usual != null) {
          text.add(ordinary);
        } else {
          for (int i = 0; i < sensors.size(); i++) {
            text.add(',');
            cell.append(sensors.get(i), slots[line], text);
          }
        }
        text.add('\n');
        text.moveTo(out);
      }
    };
  }

  /**
   * A sensor's cells are blank where its clock differs, and it has this round's reading in another
   * row.
   */
  private void appendCells(int line, String gap, String blank, Cell cell, CsvBuffer text) {
    for (CheckedSensor sensor : sensors) {
      text.add(',');
      if (sensor.isMissing(slots[line])) {
        text.add(gap);
      } else if (sensor.track().rows().get(rows[line])) {
        cell.append(sensor, slots[line], text);
      } else {
        text.add(blank);
      }
    }
  }

  /** The value, and whether it has been changed. */
  private static void appendCleaned(
      CheckedSensor sensor, int slot, CleanedReadings cleaned, CsvBuffer line) {
    double value = cleaned.value(sensor, slot);
    if (Double.isNaN(value)) {
      line.add(',');
      return;
    }
    boolean same = value == sensor.track().values()[slot];
    line.add(same ? value : Decimals.round(value, 10));
    line.add(',');
    line.add(same ? '0' : '1');
  }

  /**
   * The shortest text that reads back as the score. A detector that rounds its scores has them
   * written the faster.
   */
  private static void appendScore(float score, CsvBuffer line) {
    double rounded = Math.rint(score * 1e4) / 1e4;
    if ((float) rounded == score && Math.abs(score) < 100 && rounded != Math.rint(rounded)) {
      line.add(rounded);
    } else if (!Float.isNaN(score)) {
      line.add(NumberOutput.toString(score, true));
    }
  }
}
