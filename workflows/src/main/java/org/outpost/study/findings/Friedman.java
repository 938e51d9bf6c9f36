package org.outpost.study.findings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Friedman's test that some methods do equally well on several data sets, with Nemenyi's critical
 * difference between mean ranks (Demšar, 2006, J. Mach. Learn. Res. 7, 1-30).
 *
 * @param meanRanks each method's, where 1 is the best and ties share their ranks
 * @param chiSquare corrected for ties; NaN if there is nothing to test
 */
record Friedman(List<Double> meanRanks, double chiSquare, double p, double criticalDifference) {
  private static final double LEVEL = 0.95;

  /** From a row of scores for each data set, where more is better. */
  static Friedman of(int methods, double[][] scores) {
    int sets = scores.length;
    double[] sums = new double[methods];
    double middle = (methods + 1) / 2.0;
    double total = 0;
    for (double[] row : scores) {
      double[] ranks =
          new NaturalRanking().rank(Arrays.stream(row).map(score -> 0.0 - score).toArray());
      for (int method = 0; method < methods; method++) {
        sums[method] += ranks[method];
        total += (ranks[method] - middle) * (ranks[method] - middle);
      }
    }
    // Divided once, so that equal sums give equal means.
    double[] means = Arrays.stream(sums).map(sum -> sets == 0 ? middle : sum / sets).toArray();
    double between =
        Arrays.stream(means).map(mean -> sets * (mean - middle) * (mean - middle)).sum();
    boolean testable = sets > 1 && total > 0;
    double statistic = testable ? sets * (methods - 1) * between / total : Double.NaN;
    return new Friedman(
        Arrays.stream(means).boxed().toList(),
        statistic,
        testable ? Gamma.regularizedGammaQ((methods - 1) / 2.0, statistic / 2) : Double.NaN,
        methods > 1 && sets > 0
            ? rangeQuantile(methods) * Math.sqrt(methods * (methods + 1.0) / (12.0 * sets))
            : Double.NaN);
  }

  /** The 95 % point of the range of so many standard normals. */
  private static double rangeQuantile(int count) {
    NormalDistribution normal = new NormalDistribution();
    UnivariateFunction excess =
        range ->
            IntStream.rangeClosed(-80, 80)
                    .mapToDouble(step -> step / 10.0)
                    .map(
                        z ->
                            count
                                * normal.density(z)
                                * Math.pow(normal.probability(z, z + range), count - 1.0)
                                / 10)
                    .sum()
                - LEVEL;
    return new BrentSolver(1e-9).solve(200, excess, 1, 12);
  }
}
