package org.outpost.api.contract;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.Utility;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;

/** Has a utility value an outcome that holds just the metrics that it asked for. */
final class UtilityTrial implements Trial {
  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    Utility utility = (Utility) step;
    Set<Metric> named = utility.metrics();
    Rule.SHAPES.require(named != null, "metrics() gave null");
    RandomGenerator random = seed.generator();
    Confusion counts =
        new Confusion(
            random.nextInt(50, 100),
            random.nextInt(1, 40),
            random.nextInt(800, 900),
            random.nextInt(1, 40));
    double value = utility.value(new Pooled(named, counts, random.nextDouble(1, 5)));
    Rule.SHAPES.require(Double.isFinite(value), "its value is %s", value);
    return new double[][] {{value}};
  }

  private record Pooled(Set<Metric> named, Confusion counts, double irmse) implements Outcome {
    @Override
    public double[] means(String name) {
      return new double[] {1 / irmse};
    }

    @Override
    public OptionalDouble find(Metric metric) {
      Rule.SHAPES.require(
          named.contains(metric), "it reads %s, which its metrics() leaves out", metric);
      return switch (metric) {
        case IRMSE -> OptionalDouble.of(irmse);
        case IRMSE_UNCLEANED -> OptionalDouble.of(0.5 * irmse);
        case IRMSE_PERFECT -> OptionalDouble.of(1.2 * irmse);
        case RMSE -> OptionalDouble.of(1.1 / irmse);
        case KRIGING_VARIANCE -> OptionalDouble.of(1 / (irmse * irmse));
        case SPECIFICITY -> counts.specificity();
        case SENSITIVITY -> counts.sensitivity();
        case ACCURACY -> counts.accuracy();
        case MCC -> counts.mcc();
        case ANOMALY_SHARE, MISSING_SHARE -> OptionalDouble.of(0.1);
      };
    }

    @Override
    public Confusion confusion() {
      Rule.SHAPES.require(
          Stream.of(Metric.SPECIFICITY, Metric.SENSITIVITY, Metric.ACCURACY, Metric.MCC)
              .anyMatch(named::contains),
          "it reads the counts, but its metrics() names no detection metric");
      return counts;
    }
  }
}
