package org.outpost.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;
import org.outpost.result.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost evaluate}. */
@Command(
    name = "evaluate",
    description = "Scores given designs; several are compared on paired draws.")
@SuppressWarnings({"NullAway.Init", "try"}) // picocli sets the fields.
final class EvaluateCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  private Path file;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      required = true,
      description = "A table with x and y, or lon and lat, or a layer of points. Repeatable.")
  private List<Path> sites;

  @Option(names = "--draws", paramLabel = "N", description = "Replace the number of draws.")
  private @Nullable String draws;

  @Option(
      names = "--missing",
      paramLabel = "CODE",
      description = "A number or word that marks a missing value in them, or 'none'. Repeatable.")
  private @Nullable List<String> missing;

  @CommandLine.Mixin private SitesForm form;
  @CommandLine.Mixin private SelectionForm rows;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Resources resources = options.resources();
    Node document = options.document(file);
    Experiment experiment =
        Experiment.of(
            draws == null ? document : Overrides.set(document, "--draws", "draws", draws),
            options.plugins());
    outpost.tell(experiment.notes(), experiment.warnings());
    List<SiteTable> tables =
        sites.stream()
            .map(
                path ->
                    SiteTable.of(
                        form.read(path, MissingCodes.of(missing), rows.selection()), experiment))
            .toList();
    tables.forEach(table -> outpost.tell(List.of(table.note()), table.warnings()));
    // Placing the sites may add to what the model has to say.
    outpost.warn(experiment.warnings());
    Work work = new Work();
    try (OutputFolder folder = options.folder(file, "-evaluation", ResultFiles.NAMES)) {
      Result result;
      try (Progress progress = outpost.progress("Evaluating", work::done, work::planned)) {
        result =
            new Results(experiment, List.of(file), resources, work)
                .withBaselines()
                .evaluate(tables);
      }
      Delivery.deliver(result, folder, work, outpost);
    }
  }
}
