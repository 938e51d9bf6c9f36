package org.outpost.geodata.recording;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.TextFiles;

/**
 * Labels that lie apart from their readings: NAB's windows of time, and SMD's one label to a line.
 */
final class LabelFiles {
  private LabelFiles() {}

  /** Whether NAB's file of windows has an entry for some readings. */
  static boolean hasWindows(Path json, Path data) {
    return windows(json, data).isArray();
  }

  /** Gives every reading the label of its time. */
  static void label(Recording record, Path file) {
    BitSet faulty =
        FileNames.extension(file).equals(".json") ? inWindows(record, file) : byLine(record, file);
    for (Track track : record.tracks().values()) {
      Labels labels = track.labels();
      labels.known().set(0, track.values().length);
      labels.known().andNot(track.missing());
      labels.anomalous().or(faulty);
      labels.anomalous().and(labels.known());
    }
  }

  private static BitSet inWindows(Recording record, Path file) {
    Timeline timeline = record.timeline();
    BitSet faulty = new BitSet();
    for (JsonNode window : windows(file, record.file())) {
      double[] ends =
          window
              .valueStream()
              .flatMapToDouble(end -> timeline.parse(end.asText(), false).stream())
              .toArray();
      if (ends.length != 2 || ends[0] > ends[1]) {
        throw new InputException(
            "%s: the window %s of %s is not a first and a last time. Copy the file again."
                .formatted(file, window, record.file().getFileName()));
      }
      // A repeated time lies an instant after its first reading.
      faulty.set(timeline.slotAt(ends[0]), timeline.slotAfter(ends[1] + 1e-3));
    }
    return faulty;
  }

  private static BitSet byLine(Recording record, Path file) {
    TableFile table = TableFile.openHeadless(file);
    Column column = table.columns().get(0);
    List<Label> labels;
    try (Stream<Row> rows = table.rows()) {
      labels = rows.map(row -> Label.read(row, column, false)).toList();
    }
    if (labels.size() != record.timeline().slots()) {
      throw new InputException(
          "%s: it has %d labels for the %d rows of %s. Copy both files again."
              .formatted(file, labels.size(), record.timeline().slots(), record.file()));
    }
    BitSet faulty = new BitSet();
    IntStream.range(0, labels.size())
        .filter(row -> labels.get(row) == Label.FAULTY)
        .forEach(faulty::set);
    return faulty;
  }

  private static JsonNode windows(Path json, Path data) {
    try {
      return new ObjectMapper()
          .readTree(TextFiles.read(json))
          .path(LabelledRecord.folderOf(data) + "/" + data.getFileName());
    } catch (JsonProcessingException e) {
      throw new InputException(json + ": this file is cut off, or is not JSON. Copy it again.", e);
    }
  }
}
