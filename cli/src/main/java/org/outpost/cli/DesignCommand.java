package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.curve.Curve;
import org.outpost.curve.SensorRange;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;
import org.outpost.result.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost design}. */
@Command(name = "design", description = "Finds a design.")
@SuppressWarnings({"NullAway.Init", "try"}) // picocli sets the fields.
final class DesignCommand implements Callable<Integer> {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  private Path file;

  @Option(
      names = "--sensors",
      paramLabel = "N|A..B",
      description = "Replace the number of sensors. A range gives the error and a design for each.")
  private @Nullable String sensors;

  @Option(
      names = "--target-rmse",
      paramLabel = "ERROR",
      description = "With a range, choose the least number whose RMSE is at most this.")
  private @Nullable Double target;

  @Override
  public Integer call() {
    CommonOptions options = outpost.options();
    Node document = options.document(file);
    if (sensors != null) {
      SensorRange range = SensorRange.parse(sensors, target);
      if (range.isCurve()) {
        curve(new Curve(document, options.plugins(), range));
        return 0;
      }
      document = Overrides.set(document, "--sensors", "sensors", Integer.toString(range.most()));
    } else if (target != null) {
      throw new InputException(
          "--target-rmse: also give the numbers to try, as in --sensors 5..30");
    }
    design(Experiment.of(document, options.plugins()));
    return 0;
  }

  private void design(Experiment experiment) {
    CommonOptions options = outpost.options();
    Resources resources = options.resources();
    outpost.tell(experiment.notes(), experiment.warnings());
    Work work = new Work();
    try (Interruption interruption = new Interruption(() -> stop(work));
        OutputFolder folder = options.folder(file, "", ResultFiles.NAMES)) {
      Result result;
      try (Progress progress = outpost.progress("Designing", work::done, work::planned)) {
        result = new Results(experiment, List.of(file), resources, work).withBaselines().design();
      }
      Delivery.deliver(result, folder, work, outpost);
    }
  }

  private void curve(Curve curve) {
    CommonOptions options = outpost.options();
    outpost.tell(curve.notes(), curve.warnings());
    long started = System.nanoTime();
    Work work = new Work();
    try (OutputFolder folder = options.folder(file, "", ResultFiles.NAMES)) {
      Result result;
      try (Progress progress = outpost.progress("Designing", work::done, work::planned)) {
        result = curve.run(file, options.resources(), work);
      }
      outpost.warn(curve.doubts());
      ObjectNode json = result.json().setAll(curve.json());
      json.withObjectProperty("work")
          .put("seconds", Math.rint((double) (System.nanoTime() - started) / 1e6) / 1e3);
      curve.doubts().forEach(json.withArrayProperty("warnings")::add);
      Delivery.deliver(result, json, curve.files(), folder, work, outpost);
    }
  }

  private void stop(Work work) {
    work.stop();
    outpost.say("\nStopping. The best design so far is being scored and saved.");
  }
}
