package org.outpost.study.findings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test (Biometrics Bulletin 1, 1945). Zeros are left out, and equal sizes
 * share their ranks.
 */
record Wilcoxon(double positiveRanks, double negativeRanks, double p) {
  /** Up to so many differences every choice of signs is counted. Above, the normal law serves. */
  private static final int MOST_EXACT = 50;

  /** The two-sided test of some paired differences. */
  static Wilcoxon of(double[] differences) {
    double[] moved = Arrays.stream(differences).filter(one -> one != 0).toArray();
    if (moved.length == 0) {
      return new Wilcoxon(0, 0, 1);
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(moved).map(Math::abs).toArray());
    double positive =
        IntStream.range(0, moved.length).filter(i -> moved[i] > 0).mapToDouble(i -> ranks[i]).sum();
    double negative = Arrays.stream(ranks).sum() - positive;
    double tail =
        moved.length <= MOST_EXACT
            ? exactTail(ranks, Math.min(positive, negative))
            : new NormalDistribution()
                .cumulativeProbability(
                    -Math.abs(positive - negative)
                        / Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()));
    return new Wilcoxon(positive, negative, Math.min(1, 2 * tail));
  }

  /** The chance that random signs give a sum up to this. Twice a rank is a whole number. */
  private static double exactTail(double[] ranks, double sum) {
    double[] chances = new double[(int) (2 * sum) + 1];
    chances[0] = 1;
    for (double rank : ranks) {
      for (int total = chances.length - 1; total >= 0; total--) {
        chances[total] =
            (chances[total] + (total >= 2 * rank ? chances[total - (int) (2 * rank)] : 0)) / 2;
      }
    }
    return Arrays.stream(chances).sum();
  }
}
