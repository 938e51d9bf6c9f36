package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.fit.Fit;
import org.outpost.fit.FitResult;
import org.outpost.fit.Request;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost fit}. */
@Command(name = "fit", description = "Estimates the model from pilot data, and writes priors.")
final class FitCommand implements Runnable {

  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(
      paramLabel = "EXPERIMENT",
      description = "A YAML or JSON file. It needs no priors.")
  private Path file;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description =
          "A table or a layer of points, with one reading in each row; or, with --sites, a column"
              + " or a file for each site. Repeatable.")
  private List<Path> data;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The sites that the data name by id, with their coordinates and covariates.")
  private @Nullable Path sites;

  @Option(
      names = "--response",
      paramLabel = "COLUMN",
      description =
          "What was measured: a column, or log(column). A value such as <0.5 is censored.")
  private @Nullable String response;

  @Option(names = "--log", description = "Fit the natural logarithm of the response.")
  private boolean log;

  @Option(
      names = "--covariate",
      paramLabel = "COLUMN",
      description =
          "A column that the mean is linear in, a column of words for classes, or x or y."
              + " Repeatable.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--category",
      paramLabel = "COLUMN",
      description = "A column whose numbers stand for classes. Repeatable.")
  private List<String> categories = new ArrayList<>();

  @Option(
      names = "--cycle",
      paramLabel = "year|day",
      description = "A cycle in the mean. Repeatable.")
  private List<Request.Cycle> cycles = new ArrayList<>();

  @Option(
      names = "--harmonics",
      paramLabel = "N",
      description = "The sine waves of each cycle; 2 by default.")
  private int harmonics = 2;

  @Option(names = "--offsets", description = "Give each site a lasting offset of its own.")
  private boolean offsets;

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description =
          "Dates or numbers; by default the column that detect would take. Twice for a date and a"
              + " time of day.")
  private List<String> time = new ArrayList<>();

  @Option(names = "--no-time", description = "Take all rows as one survey.")
  private boolean noTime;

  @Option(
      names = "--step",
      paramLabel = "LENGTH",
      description =
          "The time step, such as 10min, 1d or 1mo, to which times are rounded; by default the"
              + " data's own.")
  private @Nullable String step;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "Whether 01/02/2024 has its day or its month first.")
  private @Nullable DateOrder order;

  @Option(
      names = "--missing",
      paramLabel = "CODE",
      description =
          "A number or word that marks a missing value, such as -9999, or 'none'. Repeatable.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The table to read from a GeoPackage or a workbook.")
  private @Nullable String layer;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The data's coordinate system, such as EPSG:4326, in place of its own.")
  private @Nullable String crs;

  @CommandLine.Mixin private SelectionForm rows;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Request request =
        new Request(
            new Request.Source(
                data,
                sites,
                LayerOptions.parse(layer, crs, MissingCodes.of(missing), rows.selection())),
            response,
            log,
            new Request.MeanTerms(covariates, categories, cycles, harmonics, offsets),
            new Request.Time(time, noTime, step, order));
    Fit fit = new Fit(options.document(file), options.plugins(), request);
    outpost.tell(fit.notes(), fit.warnings());
    try (OutputFolder folder = options.folder(file, "-fit", FitResult.NAMES)) {
      FitResult result = outpost.withProgress("Fitting", share -> fit.run(file, share));
      ObjectNode json = result.json();
      outpost.print(json, () -> FitSummary.of(json));
      outpost.warn(result.cautions());
      folder.write(result.files(folder.path()));
      outpost.say("Next: outpost design " + folder.path().resolve(FitResult.EXPERIMENT));
    }
  }
}
