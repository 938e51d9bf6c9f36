package org.outpost.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;
import org.outpost.result.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost design}. */
@Command(name = "design", description = "Finds a design.")
@SuppressWarnings({"NullAway.Init", "try"}) // picocli sets the fields.
final class DesignCommand implements Callable<Integer> {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  private Path file;

  @Override
  public Integer call() {
    CommonOptions options = outpost.options();
    Resources resources = options.resources();
    Experiment experiment = Experiment.of(options.document(file), options.plugins());
    outpost.warn(experiment.warnings());
    Work work = new Work();
    try (Interruption interruption = new Interruption(() -> stop(work));
        OutputFolder folder = options.folder(file, "", ResultFiles.NAMES)) {
      Result result;
      try (Progress progress = outpost.progress("Designing", work::done, work::planned)) {
        result = new Results(experiment, List.of(file), resources, work).withBaselines().design();
      }
      Delivery.deliver(result, folder, work, outpost);
    }
    return 0;
  }

  private void stop(Work work) {
    work.stop();
    outpost.say("\nStopping. The best design so far is being scored and saved.");
  }
}
