package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.Cleaner;
import org.outpost.api.score.LabelledSeries;
import org.outpost.config.Configuration;
import org.outpost.plugin.Kind;
import org.outpost.result.Content;
import org.outpost.result.ExperimentFile;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;
import org.outpost.scoring.ChosenMeasure;

/** What a detection found, and the files that hold it. */
public final class DetectionResult {
  /** The thinned copy of the readings. */
  public static final String SERIES = "series.json";

  private static final String EPISODES = "episodes.csv";

  /** Every file that the result may have. */
  public static final List<String> NAMES =
      Stream.concat(
              Stream.of(
                  ResultFiles.RESULT, SERIES, EPISODES, ResultFiles.EXPERIMENT, ResultFiles.REPORT),
              DetectionTables.NAMES.stream())
          .toList();

  private final Configuration<DetectionKeys> configuration;
  private final FlaggedRecord record;
  private final List<ScoredSeries> series;
  private final ObjectNode json;

  DetectionResult(
      Configuration<DetectionKeys> configuration,
      FlaggedRecord record,
      List<ScoredSeries> series,
      ObjectNode json) {
    this.series = series;
    this.configuration = configuration;
    this.record = record;
    this.json = json;
  }

  /** The content of result.json. */
  public ObjectNode json() {
    return json;
  }

  /** What a measure reads. */
  public List<LabelledSeries> labelled() {
    return ScoredSeries.labelled(series);
  }

  /** Adds each installed measure to the metrics, if there are labels. */
  void measure() {
    if (json.get("metrics") instanceof ObjectNode metrics) {
      List<LabelledSeries> labelled = labelled();
      ChosenMeasure.installed(configuration.plugins())
          .forEach(
              (id, measure) ->
                  metrics.putIfAbsent(id, LabelScores.figure(measure.value(labelled))));
    }
  }

  /**
   * Cleans the readings, and gives the content of each file for the folder in which it will stand.
   */
  Function<Path, Map<String, Content>> files(Cleaner cleaner) {
    // The other cleaners promise a value for every flagged reading.
    boolean gaps = configuration.plugin(Kind.CLEANER).id().equals("repair");
    CleanedReadings cleaned =
        configuration.call(Kind.CLEANER, record.where(), () -> record.clean(cleaner, gaps));
    EpisodeList episodes = record.episodes();
    return folder -> {
      Map<String, Content> files =
          new DetectionTables(record.shown(), record.sensors()).files(cleaned);
      files.put(EPISODES, episodes.table());
      files.putAll(briefFiles(folder, episodes));
      return files;
    };
  }

  /** Only the flags, and what the report needs. */
  public Map<String, Content> briefFiles(Path folder) {
    return briefFiles(folder, record.episodes());
  }

  private Map<String, Content> briefFiles(Path folder, EpisodeList episodes) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(DetectionTables.FLAGS, new DetectionTables(record.shown(), record.sensors()).flags());
    files.put(SERIES, Content.of(episodes.series(record.sensors()) + "\n"));
    files.putAll(ExperimentFile.files("", configuration.checked(), configuration, folder));
    files.put(ResultFiles.RESULT, Content.of(Json.format(json)));
    return files;
  }
}
