package org.outpost.design;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.outpost.api.InputException;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.geodata.text.Decimals;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.result.DesignResult;
import org.outpost.result.DesignRun;
import org.outpost.result.DesignSeries;
import org.outpost.result.Provenance;
import org.outpost.result.ResultFiles;

/**
 * A classical design for each number of sensors, all scored with their faults on the same draws. No
 * draws are spent on the search, which is what makes it far cheaper than a run for each number.
 */
final class CurveJob implements Job {
  private static final String STARTS = ", starts: 2";
  private static final int FEWEST_DRAWS = 400;

  private final Invocation call;
  private final SensorRange range;
  private final Experiment largest;
  private final List<String> doubts = new ArrayList<>();
  private final List<Evaluation> points = new ArrayList<>();

  /** Checks the experiment with the most sensors. */
  CurveJob(Invocation call, SensorRange range) {
    this.call = call;
    this.range = range;
    this.largest = Experiment.of(with(call.document(), "sensors", range.most()), call.plugins());
    call.listener().tell(largest.notes(), largest.warnings());
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(largest.configuration(), call.files());
  }

  @Override
  public List<String> outputs() {
    return ResultFiles.NAMES;
  }

  @Override
  public Output run() {
    long started = System.nanoTime();
    DesignResult result = call.during("Designing", () -> trace(call.resources(), call.work()));
    DesignSeries curve = new DesignSeries(largest, "sensors");
    points.forEach(
        point ->
            curve.add(
                point.design().size(),
                point,
                new TreeMap<>(
                    Map.of(
                        "rmse",
                        Optional.of(rmse(point)),
                        "utility",
                        Optional.of(point.utility())))));
    ObjectNode json = result.json().set("curve", curve.json());
    range
        .target()
        .ifPresent(
            target ->
                json.put("target_rmse", target)
                    .put("least_sensors", enough().map(one -> one.design().size()).orElse(null)));
    json.withObjectProperty("work").put("seconds", Work.seconds(System.nanoTime() - started));
    doubts.forEach(json.withArrayProperty("warnings")::add);
    return DesignJob.output(
        call, result, json, curve.files(ResultFiles.CURVE, ResultFiles.CURVE_SITES));
  }

  /**
   * Traces the curve, and gives the result for the least number that meets the target, or else the
   * most.
   */
  private DesignResult trace(Resources resources, Work work) {
    String optimiser = largest.hasClosedForm() ? "greedy" : "coverage";
    Runner runner = new Runner(largest, resources, work);
    List<Design> designs = designs(runner, optimiser);
    // All the designs together cost about as much as the largest would twice.
    long affordable =
        2L * largest.sizes().draws() * range.most() / designs.stream().mapToInt(Design::size).sum();
    int draws = (int) Math.min(largest.sizes().draws(), Math.max(FEWEST_DRAWS, affordable));
    work.plan((long) draws * designs.size());
    points.addAll(runner.evaluate(designs, largest.seed().child("evaluation"), draws));
    Evaluation last = points.get(points.size() - 1);
    if (range.target().isPresent() && enough().isEmpty()) {
      doubts.add(
          "no number of sensors up to %d meets --target-rmse %s. Widen --sensors, or accept a larger error."
              .formatted(last.design().size(), Decimals.format(range.target().orElseThrow())));
    }
    Node chosen =
        with(
            with(call.document(), "sensors", enough().orElse(last).design().size()),
            "draws",
            draws);
    Experiment experiment =
        Experiment.of(
            with(chosen, "optimiser", "{type: " + optimiser + STARTS + "}"), call.plugins());
    return new DesignRun(experiment, call.files(), resources, work).design();
  }

  private Optional<Evaluation> enough() {
    return points.stream()
        .filter(point -> rmse(point).value() <= range.target().orElse(0))
        .findFirst();
  }

  private List<Design> designs(Runner runner, String optimiser) {
    List<Site> fixed = largest.constraints().fixed();
    List<Design> designs = new ArrayList<>();
    List<String> left = new ArrayList<>();
    String reason = "the constraints allow no design";
    for (int sensors = range.least(); sensors <= range.most(); sensors++) {
      Optional<Design> design = Optional.empty();
      try {
        design =
            sensors == fixed.size()
                ? Optional.of(new Design(fixed))
                : runner.blindly(optimiser, STARTS, sensors);
      } catch (InputException e) {
        reason = String.valueOf(e.getMessage());
      }
      String number = Integer.toString(sensors);
      design.ifPresentOrElse(designs::add, () -> left.add(number));
    }
    if (designs.isEmpty()) {
      throw new InputException(
          "--sensors: for every number in this range " + reason + ". Choose another range.");
    }
    if (!left.isEmpty()) {
      doubts.add(
          "the curve has no point for %s sensors: %s".formatted(String.join(", ", left), reason));
    }
    return designs;
  }

  private static Estimate rmse(Evaluation point) {
    return point.find(Metric.RMSE.toString()).orElseThrow();
  }

  private static Node with(Node document, String key, Object value) {
    return Overrides.set(document, "--sensors", key, value.toString());
  }
}
