package org.outpost.study.grid;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.AnomalyDetector;
import org.outpost.config.Configuration;
import org.outpost.detection.Detection;
import org.outpost.detection.DetectionKeys;
import org.outpost.detection.DetectionResult;
import org.outpost.document.Node;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.Names;
import org.outpost.job.FileOptions;
import org.outpost.plugin.Plugins;
import org.outpost.result.Content;
import org.outpost.result.Json;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StoredScores;
import org.outpost.study.folder.StudyDefaults;

/**
 * A cell that runs a detector on a labelled record.
 *
 * @param folder the record's files
 * @param options how they are written, with the pattern of their labels
 */
public record RecordCell(
    Node document,
    Plugins plugins,
    Path folder,
    ReadOptions options,
    Optional<Tuning> tuning,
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

  private static final String TEST = "test.csv";

  /** The records as the values of a varied key, each under its folder's name. */
  static VariedKey varied(Node key, Configuration<StudyKeys> study) {
    Map<String, Node> values = new LinkedHashMap<>();
    for (Path given : Objects.requireNonNull(study.keys().records())) {
      List<Path> folders = Files.isRegularFile(given.resolve(TEST)) ? List.of(given) : below(given);
      if (folders.isEmpty()) {
        throw study.error(
            Plan.RECORDS,
            "%s has no %s, and no folder that has one. Give each record a folder with that file."
                .formatted(given, TEST));
      }
      for (Path one : folders) {
        String name = String.valueOf(one.toAbsolutePath().normalize().getFileName());
        if (values.put(name, new Node.Scalar(key.place(), one.toString())) != null) {
          throw study.error(
              Plan.RECORDS, "two records are named " + Names.quote(name) + "; rename one");
        }
      }
    }
    if (values.isEmpty()) {
      throw study.error(Plan.RECORDS, "name at least one folder");
    }
    return new VariedKey(Plan.RECORDS, values);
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
    Stream.of(TEST, "train.csv", "sites.csv")
        .forEach(name -> file(name).ifPresent(path -> settings.putPOJO(name, path)));
    // A key that is not given adds nothing, so that studies from before it was there keep their
    // fingerprints.
    Map.of("missing", options.missing(), "ignore", options.ignored()).entrySet().stream()
        .filter(key -> !key.getValue().isEmpty())
        .sorted(Map.Entry.comparingByKey())
        .forEach(key -> settings.set(key.getKey(), Json.of(key.getValue())));
    Optional.ofNullable(options.dateOrder())
        .ifPresent(order -> settings.put("date_order", order.name()));
    Selection selection = options.selection();
    if (!selection.equals(Selection.ALL)) {
      settings
          .<ObjectNode>set("columns", Json.of(selection.columns()))
          .set("where", Json.of(selection.where()));
    }
    tuning.ifPresent(one -> settings.set(Tuning.KEY, one.json(detector)));
    return OpenCell.hashed(settings, detector, hashes)
        .put(Plan.UTILITY, "none")
        .put(StudyDefaults.VERSION, version);
  }

  @Override
  public void run(
      RunFolder run, ObjectNode inputs, List<Path> studyFiles, Resources resources, Work work) {
    Configuration<DetectionKeys> detector = detector(document);
    FileOptions form =
        new FileOptions(
            options, new LayerOptions(null, null, MissingCodes.UNSTATED, Selection.ALL));
    Detection.Inputs record =
        new Detection.Inputs(
            studyFiles,
            file("train.csv").stream().toList(),
            List.of(folder.resolve(TEST)),
            file("sites.csv"),
            form,
            Optional.empty(),
            null);
    Detection loaded = new Detection(detector, record, resources.memory(), new Work());
    double share = tuning.map(Tuning::share).orElse(0.0);
    Optional<Tuning.Chosen> chosen =
        tuning.flatMap(
            plan ->
                plan.choose(
                    document,
                    detector,
                    candidate -> {
                      Configuration<DetectionKeys> tried = detector(candidate);
                      JsonNode json = check(loaded, tried, 0, share).json();
                      tried.release();
                      return metric -> value(json, metric);
                    }));
    DetectionResult result =
        check(loaded, chosen.map(one -> detector(one.document())).orElse(detector), share, 1);
    Map<String, Double> scores = new LinkedHashMap<>();
    METRICS.forEach(metric -> scores.put(metric, value(result.json(), metric)));
    scores.put(StoredScores.SECONDS, result.json().at("/work/detector_seconds").asDouble());
    Map<String, Content> files = Content.of(chosen.map(Tuning.Chosen::files).orElse(Map.of()));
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

  private Optional<Path> file(String name) {
    return Optional.of(folder.resolve(name)).filter(Files::isRegularFile);
  }

  private static double value(JsonNode result, String metric) {
    return result.at("/metrics/" + metric + "/value").asDouble(Double.NaN);
  }

  private static List<Path> below(Path folder) {
    File[] inside = folder.toFile().listFiles(one -> new File(one, TEST).isFile());
    return inside == null ? List.of() : Stream.of(inside).map(File::toPath).sorted().toList();
  }
}
