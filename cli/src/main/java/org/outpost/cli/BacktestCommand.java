package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.backtest.Backtest;
import org.outpost.backtest.BacktestResult;
import org.outpost.cli.details.Details;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost backtest}. */
@Command(
    name = "backtest",
    description = "Scores a design on later real readings, beside what was promised.")
@SuppressWarnings({"NullAway.Init", "try"}) // picocli sets the fields.
final class BacktestCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  private Path file;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description =
          "The later readings: a column for each station, or the columns time, station and value."
              + " Repeatable.")
  private List<Path> data;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The stations to keep; by default a design is found first.")
  private @Nullable Path sites;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "Each station's id and coordinates, where the experiment does not have them.")
  private @Nullable Path stations;

  @Option(names = "--log", description = "The model is of the readings' natural logarithms.")
  private boolean log;

  @CommandLine.Mixin private ReadingsForm readings;
  @CommandLine.Mixin private SitesForm form;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Resources resources = options.resources();
    Backtest.Inputs inputs =
        new Backtest.Inputs(
            file,
            data,
            readings.options(null, sites != null),
            Optional.ofNullable(sites).map(path -> readings.sites(path, form, data)),
            Optional.ofNullable(stations),
            log);
    Work work = new Work();
    try (OutputFolder folder = options.folder(file, "-backtest", BacktestResult.NAMES)) {
      Backtest backtest =
          new Backtest(options.document(file), options.plugins(), inputs, resources.memory());
      outpost.tell(backtest.notes(), backtest.warnings());
      BacktestResult result;
      try (Progress progress = outpost.progress("Backtesting", work::done, work::planned)) {
        result = backtest.run(resources, work);
      }
      outpost.warn(result.doubts());
      ObjectNode json = result.json();
      outpost.print(json, () -> BacktestSummary.of(json));
      folder.writeAll(result.files(folder.path()));
      outpost.say("Results are in " + folder.path());
      Reporting.add(
          folder.path(),
          () -> Details.ground(backtest.experiment()).setAll(result.details()),
          outpost);
    }
  }
}
