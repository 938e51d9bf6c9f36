package org.outpost.design;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.details.Details;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.result.Content;
import org.outpost.result.DesignResult;
import org.outpost.result.DesignRun;
import org.outpost.result.Json;
import org.outpost.result.Provenance;
import org.outpost.result.ResultFiles;

/** The command {@code design}, for one number of sensors. */
public final class DesignJob implements Job {
  private final Invocation call;
  private final Experiment experiment;

  private DesignJob(Invocation call, Node document) {
    this.call = call;
    this.experiment = Experiment.of(document, call.plugins());
    call.listener().tell(experiment.notes(), experiment.warnings());
  }

  /** The job that the options ask for: this one, or a {@link CurveJob}. */
  public static Job of(Invocation call) {
    String sensors = call.options().text("sensors");
    Double target = call.options().number("target-rmse");
    call.options().refuseOthers();
    if (sensors == null) {
      if (target != null) {
        throw new InputException(
            "--target-rmse: also give the numbers to try, as in --sensors 5..30");
      }
      return new DesignJob(call, call.document());
    }
    SensorRange range = SensorRange.parse(sensors, target);
    return range.isCurve()
        ? new CurveJob(call, range)
        : new DesignJob(
            call,
            Overrides.set(call.document(), "--sensors", "sensors", Integer.toString(range.most())));
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(experiment.configuration(), call.files());
  }

  @Override
  public List<String> outputs() {
    return ResultFiles.NAMES;
  }

  @Override
  public Output run() {
    DesignResult result = call.during("Designing", runOf(call, experiment)::design);
    return output(call, result, result.json(), Map.of());
  }

  static DesignRun runOf(Invocation call, Experiment experiment) {
    DesignRun run = new DesignRun(experiment, call.files(), call.resources(), call.work());
    return call.brief() ? run : run.withBaselines();
  }

  /** A design's output, with this content of result.json and some more files. */
  static Output output(
      Invocation call, DesignResult result, ObjectNode json, Map<String, String> more) {
    return new Output(
        json,
        folder -> {
          Map<String, Content> files = Content.of(more);
          files.putAll(ResultFiles.of(result, folder));
          files.put(ResultFiles.RESULT, Content.of(Json.format(json)));
          return files;
        },
        call.brief()
            ? Optional.empty()
            : Optional.of(warn -> new Details(result, call.resources(), call.work()).gather(warn)),
        Optional.of(result.entries().get(0).evaluation()));
  }
}
