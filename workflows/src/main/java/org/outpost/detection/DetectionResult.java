package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.config.Configuration;
import org.outpost.geodata.table.CsvWriter;
import org.outpost.recording.Timeline;
import org.outpost.result.ExperimentFile;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import org.outpost.result.ResultFiles;

/**
 * What a detection found, and the files that hold it.
 *
 * @param json the content of result.json
 */
public record DetectionResult(
      Configuration<DetectionKeys> configuration,
      Timeline timeline,
      List<CheckedSensor> sensors,
      ObjectNode json) {
  /** The thinned copy of the readings. */
  public static final String SERIES = "series.json";

  private static final String FLAGS = "flags.csv";
  private static final String EXPERIMENT = "experiment.yaml";

  /** Every file that the result may have. */
  public static final List<String> NAMES =
      List.of(ResultFiles.RESULT, FLAGS, SERIES, EXPERIMENT, ResultFiles.REPORT);


  /** The content of series.json. */
  public ObjectNode series() {
    return ThinnedSeries.of(timeline, sensors);
  }

  /** The content of each file, for a result that will stand in this folder. */
  public Map<String, OutputFolder.Content> files(Path folder) {
    Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
    files.put(FLAGS, this::writeFlags);
    files.put(SERIES, out -> out.write(series() + "\n"));
    files.put(
        EXPERIMENT,
        out -> out.write(ExperimentFile.format(configuration.checked(), configuration, folder)));
    files.put(ResultFiles.RESULT, out -> out.write(Json.format(json)));
    return files;
  }

  private void writeFlags(Writer out) throws IOException {
    List<String> header = new ArrayList<>(List.of(timeline.name()));
    sensors.forEach(sensor -> header.add(sensor.name()));
    CsvWriter csv = new CsvWriter(out, header);
    List<String> cells = new ArrayList<>();
    timeline.forEach(
        (slot, row) -> {
          cells.clear();
          cells.add(timeline.text(row));
          for (CheckedSensor sensor : sensors) {
            cells.add(
                sensor.track().missing().get(slot) ? "" : sensor.flagged().get(slot) ? "1" : "0");
          }
          csv.write(cells);
        });
  }
}
