package org.outpost.detectors.oddstream;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.outpost.api.Seed;

/**
 * The lowest density among one point for each sensor, and thresholds from its law. The transform
 * Ψ(f) is the radius at which a standard normal density in a plane falls to f; the extremes of Ψ
 * tend to a Gumbel law (Clifton, Hugueny and Tarassenko, 2011).
 */
record Extremes(Density density, int sensors, int trials, Seed seed) {
  private static final double NORMAL_PEAK = 1 / (2 * Math.PI);

  /** The density below which a window is flagged. */
  double threshold(Oddstream.Threshold kind, double falseAlarmRate) {
    double radius =
        switch (kind) {
          case ASYMPTOTIC -> asymptoticRadius(falseAlarmRate);
          case FITTED -> fittedRadius(falseAlarmRate);
        };
    return Math.max(Double.MIN_NORMAL, NORMAL_PEAK * Math.exp(-radius * radius / 2));
  }

  /** Each trial's Ψ. */
  double[] radii() {
    double[] radii = new double[trials];
    for (int trial = 0; trial < trials; trial++) {
      radii[trial] = Math.sqrt(Math.max(0, -2 * Math.log(lowest(trial, 0) / NORMAL_PEAK)));
    }
    return radii;
  }

  /** The number of trials whose Ψ is positive, from no more samples than it takes to tell. */
  int positiveTrials() {
    if (density.ceiling() < NORMAL_PEAK) {
      return trials;
    }
    int positive = 0;
    for (int trial = 0; trial < trials; trial++) {
      positive += lowest(trial, NORMAL_PEAK) < NORMAL_PEAK ? 1 : 0;
    }
    return positive;
  }

  /** A trial's lowest density, or its first that is below {@code enough}. */
  private double lowest(int trial, double enough) {
    RandomGenerator random = seed.child(trial).generator();
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sensors && lowest >= enough; i++) {
      lowest = Math.min(lowest, density.atSample(random));
    }
    return lowest;
  }

  private double asymptoticRadius(double falseAlarmRate) {
    // A share of zero would give a threshold of zero, which no window could ever fall below.
    double share = Math.max(1, positiveTrials()) / (double) trials;
    // The law has no constants for one sensor, which comes here only from a fit that failed.
    double logSensors = Math.log(Math.max(2, sensors));
    double s = Math.sqrt(2 * logSensors);
    double location = s - (Math.log(logSensors) + Math.log(4 * Math.PI)) / (2 * s);
    return location + gumbelQuantile(falseAlarmRate * share) / s;
  }

  private double fittedRadius(double falseAlarmRate) {
    double[] radii = radii();
    // A density so high that every Ψ is zero leaves nothing to fit.
    return InPlace.variance(radii, trials) > 0
        ? fittedQuantile(radii, falseAlarmRate)
        : asymptoticRadius(falseAlarmRate);
  }

  /** The upper quantile of a Gumbel law fitted by maximum likelihood to values that differ. */
  static double fittedQuantile(double[] values, double tail) {
    double least = Arrays.stream(values).min().orElseThrow();
    double unit = InPlace.mean(values, values.length) - least;
    double[] excesses = Arrays.stream(values).map(value -> (value - least) / unit).toArray();
    // The scale b solves b = mean - (the mean weighted by exp(-x / b)). The excesses have mean 1.
    UnivariateFunction equation =
        b -> {
          double[] weights = weights(excesses, b);
          return b - 1 + InPlace.dot(weights, excesses) / Arrays.stream(weights).sum();
        };
    double scale = new BrentSolver(1e-10).solve(200, equation, 1e-9, 2);
    double location = -scale * Math.log(InPlace.mean(weights(excesses, scale), values.length));
    return least + unit * (location + scale * gumbelQuantile(tail));
  }

  private static double[] weights(double[] excesses, double scale) {
    return Arrays.stream(excesses).map(excess -> Math.exp(-excess / scale)).toArray();
  }

  /** The value that a standard Gumbel variable exceeds with a given probability. */
  private static double gumbelQuantile(double tail) {
    return -Math.log(-Math.log1p(-tail));
  }
}
