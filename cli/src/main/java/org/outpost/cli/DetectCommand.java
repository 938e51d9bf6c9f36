package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.config.Configuration;
import org.outpost.detection.Detection;
import org.outpost.detection.DetectionKeys;
import org.outpost.detection.DetectionResult;
import org.outpost.engine.Work;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost detect}. */
@Command(name = "detect", description = "Flags the faults in real readings.")
@SuppressWarnings("try") // The progress is shown, not used.
final class DetectCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(
      paramLabel = "EXPERIMENT",
      arity = "0..1",
      description = "A YAML or JSON file with a key 'detector'; without one, auto is used.")
  private @Nullable Path file;

  @Option(
      names = "--train",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Clean readings to learn from; by default the data, less their grossest faults.")
  private List<Path> training = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      description =
          "The readings to check: a column for each sensor, or the columns time, sensor and value."
              + " Several files, or a folder, are joined by time.")
  private List<Path> data;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "Each sensor's id and coordinates, for a detector that needs them.")
  private @Nullable Path sites;

  @Option(
      names = "--labels",
      paramLabel = "PATTERN",
      description = "Score the flags against these columns, such as 'anom_*'.")
  private @Nullable String labels;

  @CommandLine.Mixin private ReadingsForm readings;

  @CommandLine.Mixin private SitesForm form;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Optional<Path> experiment = FileLists.experiment(file, List.of(data, training));
    Configuration<DetectionKeys> keys =
        DetectionKeys.read(
            experiment.map(options::document).orElseGet(options::emptyDocument),
            options.plugins(),
            sites != null);
    Detection detection =
        new Detection(keys, readings.options(labels, sites != null), options.resources().memory());
    try (OutputFolder folder = options.folder(data.get(0), "-flags", DetectionResult.NAMES)) {
      Detection.Inputs inputs =
          new Detection.Inputs(
              experiment.stream().toList(),
              training,
              data,
              Optional.ofNullable(sites).map(path -> readings.sites(path, form, data)));
      Work rows = new Work();
      Detection.Loaded loaded;
      try (Progress progress = outpost.progress("Reading", rows::done, rows::planned)) {
        loaded = detection.load(inputs, rows);
      }
      outpost.tell(loaded.notes(), loaded.warnings());
      DetectionResult findings =
          outpost.withProgress(
              "Checking "
                  + data.get(0)
                  + (data.size() > 1 ? " and " + (data.size() - 1) + " more" : ""),
              share -> loaded.check(keys, 0, 1, share));
      ObjectNode json = findings.json();
      outpost.warnOf(json);
      outpost.print(json, () -> DetectionSummary.of(json));
      folder.writeAll(findings.files(folder.path()));
      outpost.say("Results are in " + folder.path());
      Reporting.add(folder.path(), null, outpost);
    }
  }
}
