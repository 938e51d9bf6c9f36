package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.search.Estimate;

/**
 * What the closed form says of a move's gain in utility, as learnt from the moves scored so far.
 * The gain is taken to be normal, with the mean -slope * loss - forfeit and the variance size *
 * surprise. One draw sees it with the variance size * noise. Where the closed form says nothing
 * about the utility, the slope comes out near 0 and the surprise large.
 */
final class GainForecast {
  /**
   * A forecast is never trusted more than so many draws. Surprise and noise both come from the
   * faults, and in the examples their ratio is much the same for all moves.
   */
  private static final double MOST_TRUST = 3000;

  private record Seen(Move move, double gain, double variance, int draws) {}

  private final List<Seen> seen = new ArrayList<>();
  private double slope;
  private double surprise;
  private double noise;

  /** Takes note of a move's paired gain on so many draws. */
  void note(Move move, Estimate gain, int draws) {
    seen.add(new Seen(move, gain.value() + move.forfeit(), gain.se() * gain.se(), draws));
  }

  /** Estimates the three numbers again, by weighted least squares and by moments. */
  void update() {
    double trust = noise > 0 ? trust() : MOST_TRUST;
    double products = 0;
    double squares = 0;
    for (Seen one : seen) {
      double weight = 1 / one.move().size() / (1 + trust / one.draws());
      products -= weight * one.gain() * one.move().loss();
      squares += weight * one.move().loss() * one.move().loss();
    }
    slope = squares > 0 ? products / squares : 0;
    double excess = 0;
    double variances = 0;
    double sizes = 0;
    for (Seen one : seen) {
      double weight = Math.pow(1 + trust / one.draws(), -2);
      double residual = one.gain() + slope * one.move().loss();
      excess += weight * (residual * residual - one.variance());
      variances += weight * one.variance() * one.draws();
      sizes += weight * one.move().size();
    }
    noise = sizes > 0 ? variances / sizes : 0;
    surprise = sizes > 0 ? Math.max(excess / sizes, noise / MOST_TRUST) : 0;
  }

  /** The gain that is expected of a move before any draw. */
  double mean(double loss, double forfeit) {
    return -slope * loss - forfeit;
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
