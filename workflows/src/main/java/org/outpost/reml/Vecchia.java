package org.outpost.reml;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.space.Domain;

/**
 * The approximation of Vecchia (1988, doi:10.1111/j.2517-6161.1988.tb01729.x): the joint density is
 * the product of each reading's density given a few {@link Predecessors}, not all. The work is
 * linear in the readings. Their sets overlap, so each pair of series, and each gap, is evaluated
 * once.
 */
final class Vecchia implements Inversion {
  private final int most;
  private final int[][] sets;

  /**
   * For each reading and each pair in its set, an index into the pairs of series, and into the
   * gaps.
   */
  private final int[][] pairOf;

  private final int[][] gapOf;
  private final long[] pairs;
  private final double[] gaps;

  Vecchia(Observations data, Domain domain, int most) {
    this.most = most;
    this.sets = Predecessors.of(data, domain, most);
    this.pairOf = new int[sets.length][];
    this.gapOf = new int[sets.length][];
    Map<Long, Integer> knownPairs = new LinkedHashMap<>();
    Map<Double, Integer> knownGaps = new LinkedHashMap<>();
    long count = data.series().size();
    for (int reading = 0; reading < sets.length; reading++) {
      int[] set = sets[reading];
      pairOf[reading] = new int[set.length * (set.length + 1) / 2];
      gapOf[reading] = new int[pairOf[reading].length];
      for (int i = 0, at = 0; i < set.length; i++) {
        Observations.Reading a = data.readings().get(set[i]);
        for (int j = 0; j <= i; j++, at++) {
          Observations.Reading b = data.readings().get(set[j]);
          long pair = Math.min(a.series(), b.series()) * count + Math.max(a.series(), b.series());
          double gap = Math.abs(data.times().get(a.time()) - data.times().get(b.time()));
          pairOf[reading][at] = knownPairs.computeIfAbsent(pair, key -> knownPairs.size());
          gapOf[reading][at] = knownGaps.computeIfAbsent(gap, key -> knownGaps.size());
        }
      }
    }
    this.pairs = knownPairs.keySet().stream().mapToLong(Long::longValue).toArray();
    this.gaps = knownGaps.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The work for so many readings and predecessors. Short loops make each step count double. */
  static double work(int readings, int most) {
    return readings * Math.pow(most + 1, 3) / 3;
  }

  @Override
  public double work() {
    return work(sets.length, most);
  }

  /** Its name for the user; empty where every reading has all earlier ones, and it is exact. */
  Optional<String> name() {
    return sets.length <= most + 1
        ? Optional.empty()
        : Optional.of("Vecchia's approximation with " + most + " neighbours");
  }

  @Override
  public SparsePrecision precision(Covariances covariances) {
    int count = covariances.data().series().size();
    double[] space = new double[pairs.length];
    double[] lasting = new double[pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      int a = (int) (pairs[i] / count);
      int b = (int) (pairs[i] % count);
      space[i] = covariances.series(a, b);
      lasting[i] = covariances.lasting(a, b);
    }
    double[] time = Arrays.stream(gaps).map(covariances::over).toArray();
    double[][] rows = new double[sets.length][];
    Arrays.parallelSetAll(
        rows,
        reading -> {
          int[] pair = pairOf[reading];
          int[] gap = gapOf[reading];
          double[] packed = new double[pair.length];
          for (int at = 0; at < pair.length; at++) {
            packed[at] = space[pair[at]] * time[gap[at]] + lasting[pair[at]];
          }
          return lastRowOfInverseFactor(packed, sets[reading].length);
        });
    return new SparsePrecision(sets, rows);
  }

  /**
   * The weights that turn a set's readings into the standardised surprise of its last one. It
   * factors the packed lower triangle in place, and keeps each pivot's inverse on the diagonal. At
   * this size a library's call costs more than its arithmetic.
   */
  private static double[] lastRowOfInverseFactor(double[] packed, int size) {
    for (int i = 0, row = 0; i < size; row += ++i) {
      for (int j = 0, other = 0; j <= i; other += ++j) {
        double even = packed[row + j];
        double odd = 0;
        for (int k = 0; k + 1 < j; k += 2) {
          even -= packed[row + k] * packed[other + k];
          odd += packed[row + k + 1] * packed[other + k + 1];
        }
        double left = even - odd - (j % 2 == 1 ? packed[row + j - 1] * packed[other + j - 1] : 0);
        if (j == i && !(left > 0)) {
          throw new HalfSolver.NoFactorException();
        }
        packed[row + j] = j < i ? left * packed[other + j] : 1 / Math.sqrt(left);
      }
    }
    double[] weights = new double[size];
    weights[size - 1] = 1;
    for (int i = size - 1; i >= 0; i--) {
      int row = i * (i + 1) / 2;
      double weight = weights[i] * packed[row + i];
      weights[i] = weight;
      for (int k = 0; k < i; k++) {
        weights[k] -= weight * packed[row + k];
      }
    }
    return weights;
  }
}
