package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.search.Estimate;

/**
 * What the closed forms say of a move's gain in utility, as learnt from the moves scored so far.
 * The gain is taken to be normal, with the mean -slopes . losses - forfeit and the variance size *
 * surprise. One draw sees it with the variance size * noise. Where a closed form says nothing about
 * the utility, its slope comes out near 0.
 */
final class GainForecast {
  /**
   * A forecast is never trusted more than so many draws. Surprise and noise both come from the
   * faults, and in the examples their ratio is much the same for all moves.
   */
  private static final double MOST_TRUST = 3000;

  /** Passes over the slopes, each of which is fitted to what the others leave. */
  private static final int PASSES = 30;

  /** Losses of well under a hundredth teach no slope but the error's, as they may be rounding. */
  private static final double RIDGE = 1e-4;

  private record Seen(Move move, double gain, double variance, int draws) {}

  private final List<Seen> seen = new ArrayList<>();
  private final double[] slopes = new double[ClosedForms.COUNT];
  private double surprise;
  private double noise;

  /** Takes note of a move's paired gain on so many draws. */
  void note(Move move, Estimate gain, int draws) {
    seen.add(new Seen(move, gain.value() + move.forfeit(), gain.se() * gain.se(), draws));
  }

  /** Estimates its numbers again, by weighted least squares and by moments. */
  void update() {
    double trust = noise > 0 ? trust() : MOST_TRUST;
    fitSlopes(trust);
    double excess = 0;
    double variances = 0;
    double sizes = 0;
    for (Seen one : seen) {
      double weight = Math.pow(1 + trust / one.draws(), -2);
      double residual = one.gain() - mean(one.move().losses(), 0);
      excess += weight * (residual * residual - one.variance());
      variances += weight * one.variance() * one.draws();
      sizes += weight * one.move().size();
    }
    noise = sizes > 0 ? variances / sizes : 0;
    surprise = sizes > 0 ? Math.max(excess / sizes, noise / MOST_TRUST) : 0;
  }

  /**
   * The error's slope is fitted freely. Each other one is drawn towards 0 by one standard error, as
   * it often is 0.
   */
  private void fitSlopes(double trust) {
    double[][] squares = new double[slopes.length][slopes.length];
    double[] products = new double[slopes.length];
    for (Seen one : seen) {
      double weight = 1 / one.move().size() / (1 + trust / one.draws());
      double[] losses = one.move().losses();
      for (int i = 0; i < slopes.length; i++) {
        products[i] -= weight * one.gain() * losses[i];
        for (int j = 0; j < slopes.length; j++) {
          squares[i][j] += weight * losses[i] * losses[j];
        }
      }
    }
    for (int step = 0; step < PASSES * slopes.length; step++) {
      int i = step % slopes.length;
      double left = products[i];
      for (int j = 0; j < slopes.length; j++) {
        left -= j == i ? 0 : squares[i][j] * slopes[j];
      }
      double doubt = i == 0 ? 0 : Math.sqrt(surprise * squares[i][i]);
      slopes[i] =
          Math.signum(left)
              * Math.max(0, Math.abs(left) - doubt)
              / (squares[i][i] + (i == 0 ? Double.MIN_NORMAL : RIDGE));
    }
  }

  /** The gain that is expected of a move before any draw. */
  double mean(double[] losses, double forfeit) {
    double mean = -forfeit;
    for (int i = 0; i < slopes.length; i++) {
      mean -= slopes[i] * losses[i];
    }
    return mean;
  }

  double surprise() {
    return surprise;
  }

  double noise() {
    return noise;
  }

  /** The draws that tell as much as the forecast does. */
  double trust() {
    return noise > 0 ? Math.max(1e-12, noise / surprise) : 1e-12;
  }

  /** The largest gain or loss that any move has shown. */
  double largest() {
    return seen.stream().mapToDouble(one -> Math.abs(one.gain())).max().orElse(0);
  }
}
