package org.outpost.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.backtest.BacktestJob;
import org.outpost.geodata.text.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost backtest}. */
@Command(
    name = "backtest",
    description = "Scores a design on later real readings, beside what was promised.")
final class BacktestCommand implements Runnable {
  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description =
          "The later readings: a column for each station, or the columns time, station and value."
              + " Repeatable.")
  List<Path> data;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The stations to keep; by default a design is found first.")
  @Nullable Path sites;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "Each station's id and coordinates, where the experiment does not have them.")
  @Nullable Path stations;

  @Option(names = "--log", description = "The model is of the readings' natural logarithms.")
  boolean log;

  @Option(
      names = "--allow-error",
      paramLabel = "SHARE",
      description =
          "Take the best detection among the designs whose RMSE is at most this share above the"
              + " least, such as 0.03.")
  @Nullable Double allowance;

  @Option(
      names = "--with-faults",
      description =
          "Also add the experiment's faults to the readings, many times over, and score the"
              + " detection and the error after cleaning.")
  boolean withFaults;

  @CommandLine.Mixin ReadingsForm readings;
  @CommandLine.Mixin SitesForm form;

  @Override
  public void run() {
    outpost.deliver(
        new BacktestJob(outpost.invocation(spec, Optional.of(file))),
        FileNames.stem(file) + "-backtest",
        BacktestSummary::of);
  }
}
