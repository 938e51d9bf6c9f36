package org.outpost.design;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.details.Details;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.FrontSearch;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.result.Content;
import org.outpost.result.DesignResult;
import org.outpost.result.DesignRun;
import org.outpost.result.FrontTables;
import org.outpost.result.Json;
import org.outpost.result.Provenance;
import org.outpost.result.ResultFiles;

/** The command {@code design}, for one number of sensors. */
public final class DesignJob implements Job {
  private final Invocation call;
  private final Experiment experiment;

  private final @Nullable FrontSearch front;

  private DesignJob(Invocation call, Node document, @Nullable Double allowance) {
    this.call = call;
    this.experiment = Experiment.of(document, call.plugins());
    this.front =
        allowance == null
            ? null
            : new FrontSearch(experiment, call.resources(), call.work(), allowance);
    call.listener().tell(experiment.notes(), experiment.warnings());
  }

  /** The job that the options ask for: this one, or a {@link CurveJob}. */
  public static Job of(Invocation call) {
    String sensors = call.options().text("sensors");
    Double target = call.options().number("target-rmse");
    Double allowance = call.options().number("allow-error");
    call.options().refuseOthers();
    if (sensors == null) {
      if (target != null) {
        throw new InputException(
            "--target-rmse: also give the numbers to try, as in --sensors 5..30");
      }
      return new DesignJob(call, call.document(), allowance);
    }
    SensorRange range = SensorRange.parse(sensors, target);
    if (range.isCurve() && allowance != null) {
      throw new InputException(
          "--allow-error: it is for one number of sensors. Choose the number with --sensors A..B"
              + " first, and then give that");
    }
    return range.isCurve()
        ? new CurveJob(call, range)
        : new DesignJob(
            call,
            Overrides.set(call.document(), "--sensors", "sensors", Integer.toString(range.most())),
            allowance);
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
    DesignRun run = runOf(call, experiment);
    FrontSearch search = front;
    DesignResult result =
        call.during("Designing", () -> search == null ? run.design() : run.design(search::run));
    Optional<FrontTables> tables =
        Optional.ofNullable(search)
            .flatMap(FrontSearch::front)
            .map(found -> new FrontTables(found, experiment));
    return output(
        call,
        result,
        result.json().setAll(tables.map(FrontTables::json).orElse(Json.object())),
        tables.map(FrontTables::files).orElse(Map.of()));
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
