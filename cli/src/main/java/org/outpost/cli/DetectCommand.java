package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.detection.Detection;
import org.outpost.detection.DetectionKeys;
import org.outpost.detection.DetectionResult;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost detect}. */
@Command(name = "detect", description = "Flags the faults in real readings.")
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
      description =
          "Clean readings to learn from; by default the data, less their grossest faults.")
  private @Nullable Path training;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description =
          "The readings to check: a column for each sensor, or the columns time, sensor and value.")
  private Path data;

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
    Detection detection =
        new Detection(
            DetectionKeys.read(
                file == null ? options.emptyDocument() : options.document(file),
                options.plugins(),
                sites != null),
            readings.options(labels),
            options.resources().memory());
    try (OutputFolder folder = options.folder(data, "-flags", DetectionResult.NAMES)) {
      outpost.say("Checking " + data + " ...");
      DetectionResult findings =
          detection.run(
              new Detection.Inputs(
                  Stream.ofNullable(file).toList(),
                  Optional.ofNullable(training),
                  data,
                  Optional.ofNullable(sites).map(path -> form.read(path, readings.missing()))),
              outpost::warn);
      ObjectNode json = findings.json();
      outpost.print(json, () -> DetectionSummary.of(json));
      folder.writeAll(findings.files(folder.path()));
      outpost.say("Results are in " + folder.path());
      Reporting.add(folder.path(), null, outpost);
    }
  }
}
