package org.outpost.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Site;
import org.outpost.experiment.Evaluation;
import org.outpost.job.Output;
import org.outpost.result.ResultFiles;

/**
 * A design and its figures. It is immutable.
 *
 * <p>Runs with the same seed, model and number of draws are scored on the same draws, whatever
 * their sites and other steps. Compare them with {@link Estimate#minus}.
 */
public final class ScoredDesign extends Result {
  private final Evaluation evaluation;

  ScoredDesign(Output output, List<Path> inputs) {
    super(output, inputs, ResultFiles.NAMES, List.of());
    this.evaluation = output.design().orElseThrow();
  }

  /** Where the sensors stand. */
  public List<Site> sites() {
    return evaluation.design().sites();
  }

  /** The experiment's utility. */
  public Estimate utility() {
    return evaluation.utility();
  }

  /** A metric; empty where it is undefined, as sensitivity is without anomalies. */
  public Optional<Estimate> metric(Metric metric) {
    return evaluation.find(metric.toString());
  }

  /** The flags counted against the truth. */
  public Confusion confusion() {
    return evaluation.confusion();
  }
}
