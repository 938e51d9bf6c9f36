package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.Cleaner;
import org.outpost.api.readings.Cleaning;
import org.outpost.config.Configuration;
import org.outpost.geodata.recording.Timeline;
import org.outpost.result.Content;
import org.outpost.result.ExperimentFile;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/**
 * What a detection found, and the files that hold it.
 *
 * @param json the content of result.json
 * @param cleaning has a cleaner work on the flagged readings
 */
public record DetectionResult(
    Configuration<DetectionKeys> configuration,
    Timeline timeline,
    List<CheckedSensor> sensors,
    ObjectNode json,
    Function<Cleaner, Cleaning> cleaning) {
  /** The thinned copy of the readings. */
  public static final String SERIES = "series.json";

  /** Every file that the result may have. */
  public static final List<String> NAMES =
      Stream.concat(
              Stream.of(ResultFiles.RESULT, SERIES, ResultFiles.EXPERIMENT, ResultFiles.REPORT),
              DetectionTables.NAMES.stream())
          .toList();

  /** The content of each file, for a result that will stand in this folder. */
  Map<String, Content> files(Path folder, Cleaning cleaned) {
    Map<String, Content> files = new DetectionTables(timeline, sensors).files(cleaned);
    files.putAll(briefFiles(folder));
    return files;
  }

  /** Only the flags, and what the report needs. */
  public Map<String, Content> briefFiles(Path folder) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(DetectionTables.FLAGS, new DetectionTables(timeline, sensors).flags());
    files.put(SERIES, Content.of(ThinnedSeries.of(timeline, sensors) + "\n"));
    files.putAll(ExperimentFile.files("", configuration.checked(), configuration, folder));
    files.put(ResultFiles.RESULT, Content.of(Json.format(json)));
    return files;
  }
}
