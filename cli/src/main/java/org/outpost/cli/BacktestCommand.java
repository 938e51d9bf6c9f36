package org.outpost.cli;

import java.nio.file.Path;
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

  @CommandLine.Mixin NetworkForm network;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The stations to keep; by default a design is found first.")
  @Nullable Path sites;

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
