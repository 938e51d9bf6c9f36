package org.outpost.anomaly;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/**
 * Which readings are anomalous. Each starts a run with some probability, and a run covers the next
 * Poisson-many readings too; with cascade, so does every covered reading. The state is the number
 * of coming readings that are already covered, and each draw starts from its long-run distribution.
 */
final class Runs {
  private final double probability;
  private final double logMiss;
  private final boolean cascade;

  /** The distribution function of a run's further length. */
  private final double[] length;

  /** The distribution function of the state in the long run. */
  private final double[] state;

  /** Receives an anomalous reading. */
  @FunctionalInterface
  interface Visitor {
    void visit(int draw, int time);
  }

  Runs(double probability, double persistence, boolean cascade) {
    this(probability, lengths(persistence), cascade);
  }

  private Runs(double probability, double[] length, boolean cascade) {
    this.probability = probability;
    this.logMiss = Math.log1p(-probability);
    this.cascade = cascade;
    this.length = length;
    this.state = longRunState();
  }

  /** The same runs, with so many times the chance to start. */
  Runs times(double factor) {
    return factor == 1 ? this : new Runs(Math.min(1, factor * probability), length, cascade);
  }

  private static double[] lengths(double persistence) {
    // Ten standard deviations and more: the rest of the Poisson tail is below 1e-20.
    int longest = persistence == 0 ? 0 : (int) (persistence + 10 * Math.sqrt(persistence) + 20);
    double[] length = new double[longest + 1];
    Arrays.setAll(length, k -> k == longest ? 1 : Gamma.regularizedGammaQ(k + 1, persistence));
    return length;
  }

  /** Visits the anomalous readings of independent draws, in order. */
  void visit(int draws, int times, RandomGenerator random, Visitor visitor) {
    if (probability == 0) {
      return;
    }
    // Starts are rare, so they are found by the gaps between them, which run on across draws.
    long start = gap(random);
    for (int draw = 0; draw < draws; draw++, start -= times) {
      int covered = sample(state, random);
      for (long time = covered > 0 ? 0 : start;
          time < times;
          time = covered > 0 ? time + 1 : start) {
        visitor.visit(draw, (int) time);
        covered = Math.max(0, covered - 1);
        if (cascade || time == start) {
          covered = Math.max(covered, sample(length, random));
        }
        if (time == start) {
          start += 1 + gap(random);
        }
      }
    }
  }

  /**
   * With F the state's distribution function and C the length's, one step gives F(k) = F(k + 1) (1
   * - p + p C(k)) without cascade, and F(k) = F(k + 1) C(k) + F(0) (1 - p) (1 - C(k)) with it. Both
   * are solved downward from F = 1 as a(k) + b(k) F(0).
   */
  private double[] longRunState() {
    int last = length.length - 1;
    double[] a = new double[length.length];
    double[] b = new double[length.length];
    a[last] = 1;
    for (int k = last - 1; k >= 0; k--) {
      double beyond = 1 - length[k];
      a[k] = a[k + 1] * (cascade ? length[k] : 1 - probability * beyond);
      b[k] = cascade ? b[k + 1] * length[k] + (1 - probability) * beyond : 0;
    }
    // 1 - b(0) equals p + (1 - p) a(0) with cascade, which does not cancel where both are tiny.
    double rest = cascade ? probability + (1 - probability) * a[0] : 1;
    double clear = probability == 0 ? 1 : a[0] / rest;
    double[] distribution = new double[length.length];
    Arrays.setAll(distribution, k -> a[k] + b[k] * clear);
    return distribution;
  }

  /** The number of readings before the next start: geometric. */
  private long gap(RandomGenerator random) {
    return (long) Math.min(random.nextExponential() / -logMiss, 1e15);
  }

  private static int sample(double[] distribution, RandomGenerator random) {
    if (distribution.length == 1) {
      return 0;
    }
    double u = random.nextDouble();
    int value = 0;
    while (distribution[value] <= u) {
      value++;
    }
    return value;
  }
}
