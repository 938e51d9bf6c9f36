package org.outpost.study.grid;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.InputException;
import org.outpost.config.Configuration;
import org.outpost.config.FilePaths;
import org.outpost.detection.Detection;
import org.outpost.detection.DetectionKeys;
import org.outpost.detection.DetectionResult;
import org.outpost.document.Node;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.geodata.recording.LabelledRecord;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.table.Selection;
import org.outpost.plugin.Plugins;
import org.outpost.result.Content;
import org.outpost.result.Json;
import org.outpost.scoring.ScoredFile;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StoredScores;
import org.outpost.study.folder.StudyDefaults;

/**
 * A cell that runs a detector on a labelled record.
 *
 * @param record its files
 * @param options how they are written, with the pattern of their labels
 */
public record RecordCell(
    Node document,
    Plugins plugins,
    LabelledRecord record,
    ReadOptions options,
    Optional<Tuning> tuning,
    StudyMeasures measures,
    long firstSeed,
    String version)
    implements OpenCell {
  /** What a run's scores have, the one that ranks the detectors by default first. */
  static final List<String> METRICS =
      List.of(
          "mcc",
          "f1",
          "precision",
          "sensitivity",
          "specificity",
          "accuracy",
          "event_recall",
          "delay",
          "false_alarms_per_month",
          "pr_auc",
          "roc_auc");

  /** What the cells of a rehearsal need not make again: the latest record, and each detector. */
  static final class Shared {
    private final Map<LabelledRecord, Detection> latest = new HashMap<>();
    private final Map<String, AnomalyDetector> detectors = new HashMap<>();
  }

  @Override
  public ObjectNode inputs(Function<Path, String> hashes) {
    Configuration<DetectionKeys> detector = detector(document);
    ObjectNode settings =
        detector
            .checked()
            .put("seed", firstSeed)
            .put("labels", options.labels())
            .without(List.of("plugins", "title", "cleaner"));
    settings.putPOJO("test.csv", record.data());
    record.training().ifPresent(path -> settings.putPOJO("train.csv", path));
    record.sites().ifPresent(path -> settings.putPOJO("sites.csv", path));
    record.labels().ifPresent(path -> settings.putPOJO("labels", path));
    if (record.form() != LabelledRecord.Form.OWN) {
      settings.put("layout", record.form().name());
    }
    // A key that is not given adds nothing, so that studies from before it was there keep their
    // fingerprints.
    Map.of("missing", options.missing(), "ignore", options.ignored()).entrySet().stream()
        .filter(key -> !key.getValue().isEmpty())
        .sorted(Map.Entry.comparingByKey())
        .forEach(key -> settings.set(key.getKey(), Json.of(key.getValue())));
    Optional.ofNullable(options.dateOrder())
        .ifPresent(order -> settings.put("date_order", order.name()));
    Optional.ofNullable(options.repeats())
        .ifPresent(rule -> settings.put("repeated_times", rule.name()));
    Optional.ofNullable(options.zone()).ifPresent(zone -> settings.put("zone", zone));
    Selection selection = options.selection();
    if (!selection.equals(Selection.ALL)) {
      settings
          .<ObjectNode>set("columns", Json.of(selection.columns()))
          .set("where", Json.of(selection.where()));
    }
    tuning.ifPresent(one -> settings.set(Tuning.KEY, one.json(detector)));
    tuning.ifPresent(
        one ->
            measures
                .fingerprints(List.of(one.metric()))
                .values()
                .forEach(hash -> settings.put("tuned_measure", hash)));
    return OpenCell.hashed(settings, detector, hashes, OpenCell.hashesImports(version))
        .put(Plan.UTILITY, "none")
        .put(StudyDefaults.VERSION, version);
  }

  @Override
  public void run(
      RunFolder run, ObjectNode inputs, List<Path> studyFiles, Resources resources, Work work) {
    Configuration<DetectionKeys> detector = detector(document);
    Detection loaded = load(detector, studyFiles, resources);
    double share = tuning.map(Tuning::share).orElse(0.0);
    Optional<Tuning.Chosen> chosen =
        tuning.flatMap(
            plan ->
                plan.choose(
                    document,
                    detector,
                    candidate -> {
                      Configuration<DetectionKeys> tried = detector(candidate);
                      DetectionResult result = check(loaded, tried, 0, share);
                      tried.release();
                      return metric ->
                          measures
                              .find(metric)
                              .map(measure -> measure.value(result.labelled()))
                              .orElseGet(() -> value(result.json(), metric));
                    }));
    DetectionResult result =
        check(loaded, chosen.map(one -> detector(one.document())).orElse(detector), share, 1);
    Map<String, Double> scores = new LinkedHashMap<>();
    METRICS.forEach(metric -> scores.put(metric, value(result.json(), metric)));
    scores.put(StoredScores.SECONDS, result.json().at("/work/detector_seconds").asDouble());
    Map<String, Content> files = Content.of(chosen.map(Tuning.Chosen::files).orElse(Map.of()));
    files.put(ScoredFile.NAME, ScoredFile.of(result.labelled()));
    files.putAll(result.briefFiles(run.path()));
    run.save(files, inputs, scores);
  }

  private static DetectionResult check(
      Detection record, Configuration<DetectionKeys> keys, double from, double to) {
    return record.check(keys, keys.create(AnomalyDetector.class), from, to, done -> {});
  }

  private Configuration<DetectionKeys> detector(Node keys) {
    return DetectionKeys.read(keys, plugins, false);
  }

  /** Reads the record, and has the detector learn from it. */
  void rehearse(Shared shared, Resources resources) {
    Configuration<DetectionKeys> keys = detector(document);
    shared.latest.keySet().retainAll(Set.of(record));
    shared
        .latest
        .computeIfAbsent(record, any -> load(keys, List.of(), resources))
        .rehearse(
            keys,
            shared.detectors.computeIfAbsent(
                FilePaths.spelt(keys.checked(), Path::toString).toString(),
                any -> keys.create(AnomalyDetector.class)));
  }

  private Detection load(
      Configuration<DetectionKeys> keys, List<Path> studyFiles, Resources resources) {
    try {
      return new Detection(
          keys, Detection.Inputs.of(studyFiles, record, options), resources.memory(), new Work());
    } catch (InputException e) {
      throw ReadOptions.asKeys("", e);
    }
  }

  private static double value(JsonNode result, String metric) {
    return result.at("/metrics/" + metric + "/value").asDouble(Double.NaN);
  }
}
