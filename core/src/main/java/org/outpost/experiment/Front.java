package org.outpost.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;

/**
 * The designs that no other beats on both error and detection, from the least error on. All were
 * scored on the same fresh draws.
 *
 * @param metric the measure of detection
 * @param allowance the share by which the chosen design's RMSE may exceed the least
 * @param draws the draws that they share
 */
public record Front(Metric metric, double allowance, List<Evaluation> points, int draws) {

  /** The front among some designs, of which at least one has the metric. */
  static Front among(List<Evaluation> designs, Metric metric, double allowance, int draws) {
    List<Evaluation> points = new ArrayList<>();
    for (Evaluation design :
        designs.stream().sorted(Comparator.comparingDouble(one -> rmse(one).value())).toList()) {
      if (points.isEmpty()
          || detection(design, metric) > detection(points.get(points.size() - 1), metric)) {
        points.add(design);
      }
    }
    return new Front(metric, allowance, List.copyOf(points), draws);
  }

  /** The design with the least error. */
  public Evaluation least() {
    return points.get(0);
  }

  /**
   * The best detection within the allowance. No error is given up unless the design detects clearly
   * better than the one with the least error.
   */
  public Evaluation chosen() {
    return points.stream()
        .filter(point -> increase(point).value() <= allowance && isClearlyBetter(point))
        .reduce(least(), (earlier, later) -> later);
  }

  /** Whether no design detects clearly better than the one with the least error. */
  public boolean isFlat() {
    return points.stream().noneMatch(this::isClearlyBetter);
  }

  /** The share by which a design's RMSE exceeds the least. */
  public Estimate increase(Evaluation point) {
    double least = rmse(least()).value();
    Estimate more = rmse(point).minus(rmse(least()));
    return new Estimate(
        more.value() / least, Arrays.stream(more.blocks()).map(block -> block / least).toArray());
  }

  /**
   * By how much a design detects better than the one with the least error, unless either's metric
   * is undefined.
   */
  public Optional<Estimate> gain(Evaluation point) {
    return point
        .find(metric.toString())
        .flatMap(own -> least().find(metric.toString()).map(own::minus));
  }

  private boolean isClearlyBetter(Evaluation point) {
    return gain(point)
        .or(() -> point.find(metric.toString()))
        .filter(gain -> gain.value() > gain.margin(0.95))
        .isPresent();
  }

  static Estimate rmse(Evaluation design) {
    return design.find(Metric.RMSE.toString()).orElseThrow();
  }

  /** A metric is undefined where nothing is flagged, which is no detection. */
  static double detection(Evaluation design, Metric metric) {
    return design.find(metric.toString()).map(Estimate::value).orElse(0.0);
  }
}
