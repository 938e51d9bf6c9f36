package org.outpost.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Site;
import org.outpost.experiment.Evaluation;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;

/**
 * A design and its figures. It is immutable.
 *
 * <p>Runs with the same seed, model and number of draws are scored on the same draws, whatever
 * their sites and other steps. Compare them with {@link Estimate#minus}.
 */
public final class ScoredDesign {
  private final Result result;
  private final Evaluation evaluation;

  ScoredDesign(Result result) {
    this.result = result;
    this.evaluation = result.entries().get(0).evaluation();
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

  /** What the user should know about the inputs; a sentence each. */
  public List<String> warnings() {
    return List.copyOf(result.warnings());
  }

  /** The content of result.json. */
  public String json() {
    return Json.format(result.json());
  }

  /**
   * Writes the result files into a folder, which is made if need be.
   *
   * @throws InputException if it already holds a result
   */
  public void write(Path folder) {
    try (OutputFolder out = OutputFolder.at(folder, ResultFiles.NAMES, false)) {
      out.write(ResultFiles.of(result, folder));
    }
  }
}
