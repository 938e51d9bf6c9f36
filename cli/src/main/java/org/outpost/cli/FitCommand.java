package org.outpost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.fit.FitJob;
import org.outpost.fit.FitOptions;
import org.outpost.geodata.text.FileNames;
import org.outpost.result.ResultFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost fit}. */
@Command(name = "fit", description = "Estimates the model from pilot data, and writes priors.")
final class FitCommand implements Runnable {

  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "EXPERIMENT",
      description = "A YAML or JSON file. It needs no priors.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      arity = "1..*",
      preprocessor = SeveralFiles.class,
      required = true,
      description =
          "A table or a layer of points, with one reading in each row; or, with --sites, a column"
              + " or a file for each site. Repeatable.")
  List<Path> data;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The sites that the data name by id, with their coordinates and covariates.")
  @Nullable Path sites;

  @Option(
      names = "--response",
      paramLabel = "COLUMN",
      description =
          "What was measured: a column, or log(column). A value such as <0.5 is censored.")
  @Nullable String response;

  @Option(names = "--log", description = "Fit the natural logarithm of the response.")
  boolean log;

  @Option(
      names = "--covariate",
      paramLabel = "COLUMN",
      description =
          "A column that the mean is linear in, a column of words for classes, or x or y."
              + " Repeatable.")
  List<String> covariates = new ArrayList<>();

  @Option(
      names = "--category",
      paramLabel = "COLUMN",
      description = "A column whose numbers stand for classes. Repeatable.")
  List<String> categories = new ArrayList<>();

  @Option(
      names = "--cycle",
      paramLabel = "year|day",
      description = "A cycle in the mean. Repeatable.")
  List<FitOptions.Cycle> cycles = new ArrayList<>();

  @Option(
      names = "--harmonics",
      paramLabel = "N",
      description = "The sine waves of each cycle; 2 by default.")
  int harmonics = 2;

  @Option(names = "--offsets", description = "Give each site a lasting offset of its own.")
  boolean offsets;

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description =
          "Dates or numbers; by default the column that detect would take. Twice for a date and a"
              + " time of day.")
  List<String> time = new ArrayList<>();

  @Option(names = "--no-time", description = "Take all rows as one survey.")
  boolean noTime;

  @Option(
      names = "--step",
      paramLabel = "LENGTH",
      description =
          "The time step, such as 10min, 1d or 1mo, to which times are rounded; by default the"
              + " data's own.")
  @Nullable String step;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The table to read from a GeoPackage or a workbook.")
  @Nullable String layer;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The data's coordinate system, such as EPSG:4326, in place of its own.")
  @Nullable String crs;

  @CommandLine.Mixin ReadingsForm readings;

  @Override
  public void run() {
    outpost.deliver(
        new FitJob(outpost.invocation(spec, Optional.of(file))),
        FileNames.stem(file) + "-fit",
        FitSummary::of,
        (output, folder) -> {
          Reporting.add(folder, output.details(), outpost);
          outpost.say("Next: outpost design " + folder.resolve(ResultFiles.EXPERIMENT));
        });
  }
}
