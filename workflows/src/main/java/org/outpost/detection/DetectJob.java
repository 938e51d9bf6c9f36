package org.outpost.detection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.config.Configuration;
import org.outpost.job.FileOptions;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Options;
import org.outpost.job.Output;
import org.outpost.result.Provenance;

/** The command {@code detect}. */
public final class DetectJob implements Job {
  private final Invocation call;
  private final Detection.Inputs inputs;
  private final Configuration<DetectionKeys> configuration;

  /** Checks the keys and the options. The readings, which may be many, are read when it runs. */
  public DetectJob(Invocation call) {
    this.call = call;
    Options options = call.options();
    this.inputs =
        new Detection.Inputs(
            call.files(),
            options.paths("train"),
            options.paths("data"),
            options.path("sites"),
            FileOptions.of(options, options.text("labels")),
            options.path("log"),
            options.text("from"),
            Optional.empty());
    options.refuseOthers();
    this.configuration =
        DetectionKeys.read(call.document(), call.plugins(), inputs.sites().isPresent());
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(configuration, inputs.files());
  }

  @Override
  public List<String> outputs() {
    return DetectionResult.NAMES;
  }

  @Override
  public Output run() {
    AnomalyDetector detector = configuration.create(AnomalyDetector.class);
    Cleaner cleaner = configuration.create(Cleaner.class);
    Detection detection =
        call.during(
            "Reading",
            () -> new Detection(configuration, inputs, call.resources().memory(), call.work()));
    call.listener().tell(detection.notes(), detection.warnings());
    int more = inputs.data().size() - 1;
    String task = "Checking " + inputs.data().get(0) + (more > 0 ? " and " + more + " more" : "");
    DetectionResult result =
        call.listener()
            .during(task, share -> detection.check(configuration, detector, 0, 1, share));
    result.measure();
    return new Output(result.json(), result.files(cleaner));
  }
}
