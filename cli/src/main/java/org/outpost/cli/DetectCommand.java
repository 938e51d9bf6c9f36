package org.outpost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.detection.DetectJob;
import org.outpost.geodata.text.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost detect}. */
@Command(name = "detect", description = "Flags the faults in real readings.")
final class DetectCommand implements Runnable {
  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "EXPERIMENT",
      arity = "0..1",
      description = "A YAML or JSON file with a key 'detector'; without one, auto is used.")
  @Nullable Path file;

  @Option(
      names = "--train",
      paramLabel = "FILE",
      arity = "1..*",
      preprocessor = SeveralFiles.class,
      description =
          "Clean readings to learn from; by default the data, less their grossest faults.")
  List<Path> training = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      arity = "1..*",
      preprocessor = SeveralFiles.class,
      required = true,
      description =
          "The readings to check: a column for each sensor, or the columns time, sensor and value."
              + " Several files, or a folder, are joined by time.")
  List<Path> data;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "Each sensor's id and coordinates, for a detector that needs them.")
  @Nullable Path sites;

  @Option(
      names = "--labels",
      paramLabel = "PATTERN",
      description = "Score the flags against these columns, such as 'anom_*'.")
  @Nullable String labels;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description =
          "A table of sensor, start, end and action (keep, reject, offset or drift), which"
              + " overrules the detector.")
  @Nullable Path log;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Report only the readings from this time on; earlier ones serve as context.")
  @Nullable String from;

  @CommandLine.Mixin ReadingsForm readings;

  @CommandLine.Mixin SitesForm form;

  @Override
  public void run() {

    outpost.deliver(
        new DetectJob(outpost.invocation(spec, Optional.ofNullable(file))),
        FileNames.stem(data.get(0)) + "-flags",
        DetectionSummary::of);
  }
}
