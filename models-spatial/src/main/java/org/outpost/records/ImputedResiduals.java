package org.outpost.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;

/**
 * Residuals whose gaps are filled from the neighbours, in a few rounds of the EM algorithm. Before
 * a station's first reading there is no gap, since it will not recur: those values are simulated.
 */
final class ImputedResiduals {
  private static final int ROUNDS = 2;
  private static final int NEIGHBOURS = 16;

  /** The spatial model counts for so many times, while gaps are filled. */
  private static final double SPATIAL_TIMES = 60;

  private final List<Station> stations;
  private final double[][] given;
  private final double[][] values;

  /** For each station, the variance that its filled values lack, as a mean over all times. */
  private final double[] lost;

  private final int[] first;

  /** A random share of that variance, for each gap. */
  private final float[][] noise;

  private CorrelationByDistance decay;

  /** Takes residuals with NaN for a gap. */
  ImputedResiduals(List<Station> stations, double[][] given) {
    this.stations = stations;
    this.given = given;
    this.lost = new double[given.length];
    this.values = new double[given.length][];
    this.first = new int[given.length];
    this.noise = new float[given.length][given[0].length];
    double[] spreads = new double[given.length];
    BitSet[] read = new BitSet[given.length];
    for (int station = 0; station < given.length; station++) {
      double[] row = given[station];
      values[station] = Arrays.stream(row).map(value -> Double.isNaN(value) ? 0 : value).toArray();
      read[station] = new BitSet();
      IntStream.range(0, row.length)
          .filter(time -> !Double.isNaN(row[time]))
          .forEach(read[station]::set);
      first[station] = read[station].nextSetBit(0);
      spreads[station] =
          Math.sqrt(
              Matrices.dot(values[station], values[station]) / read[station].cardinality()
                  + Double.MIN_NORMAL);
    }
    decay =
        CorrelationByDistance.fit(
            stations,
            (a, b) -> {
              BitSet both = (BitSet) read[a].clone();
              both.and(read[b]);
              return Matrices.dot(values[a], values[b])
                  / both.cardinality()
                  / spreads[a]
                  / spreads[b];
            });
    if (Arrays.stream(read).anyMatch(one -> one.cardinality() < given[0].length)) {
      fillInRounds(spreads);
    }
  }

  double[][] values() {
    return values;
  }

  /**
   * Makes the filled values of a stretch as uncertain as readings, in place. A draw may have a
   * reading where the history has none.
   */
  double[][] roughen(double[][] stretch, int from) {
    for (int station = 0; station < stretch.length; station++) {
      for (int time = 0; time < stretch[station].length; time++) {
        stretch[station][time] += noise[station][from + time];
      }
    }
    return stretch;
  }

  double[] lost() {
    return lost;
  }

  CorrelationByDistance decay() {
    return decay;
  }

  /** Whether a station had begun, and did not report. */
  boolean isGap(int station, int time) {
    return time > first[station] && Double.isNaN(given[station][time]);
  }

  /** The lag-one correlation of each station's difference from the nearest other. */
  double persistence() {
    double products = 0;
    double squares = Double.MIN_NORMAL;
    for (int a = 0; a < given.length; a++) {
      int b = StationDomain.weights(stations.get(a), stations).keySet().iterator().next();
      for (int time = 1; time < given[a].length; time++) {
        double before = given[a][time - 1] - given[b][time - 1];
        double now = given[a][time] - given[b][time];
        if (!Double.isNaN(before + now)) {
          products += before * now;
          squares += (before * before + now * now) / 2;
        }
      }
    }
    return Math.max(0, Math.min(0.99, products / squares));
  }

  private void fillInRounds(double[] spreads) {
    double[][] spatial = decay.among(stations);
    fill(spatial, spreads);
    int times = given[0].length;
    double share = 0.03 + 0.97 * SPATIAL_TIMES / (SPATIAL_TIMES + times);
    for (int round = 0; round < ROUNDS; round++) {
      SampleCovariance sample = SampleCovariance.of(SampleCovariance.sums(values, 0, times), lost);
      int[] all = Folds.all(given.length);
      fill(
          Matrices.of(
              all,
              all,
              (a, b) -> (1 - share) * sample.correlations()[a][b] + share * spatial[a][b]),
          sample.spreads());
    }
  }

  private void fill(double[][] correlations, double[] spreads) {
    IntStream.range(0, given.length)
        .parallel()
        .forEach(station -> fill(station, correlations, spreads));
  }

  private void fill(int station, double[][] correlations, double[] spreads) {
    double[] own = correlations[station];
    int[] ranked =
        IntStream.range(0, given.length)
            .boxed()
            .sorted(Comparator.comparingDouble(other -> -Math.abs(own[other])))
            .mapToInt(Integer::intValue)
            .toArray();
    RandomGenerator random = new Seed(0).child(stations.get(station).name()).generator();
    RandomGenerator forGaps = new Seed(1).child(stations.get(station).name()).generator();
    lost[station] = 0;
    for (int time = 0; time < given[0].length; time++) {
      if (Double.isNaN(given[station][time])) {
        double[] moments = moments(station, time, ranked, correlations, spreads);
        boolean gap = isGap(station, time);
        values[station][time] =
            moments[0] + (gap ? 0 : Math.sqrt(moments[1]) * random.nextGaussian());
        noise[station][time] = gap ? (float) (Math.sqrt(moments[1]) * forGaps.nextGaussian()) : 0;
        lost[station] += gap ? moments[1] / given[0].length : 0;
      }
    }
  }

  /** The mean and the variance of one residual, given the best correlated ones that were read. */
  private double[] moments(
      int station, int time, int[] ranked, double[][] correlations, double[] spreads) {
    int[] near =
        Arrays.stream(ranked)
            .filter(other -> !Double.isNaN(given[other][time]))
            .limit(NEIGHBOURS)
            .toArray();
    double[][] across = Matrices.of(near, new int[] {station}, (a, b) -> correlations[a][b]);
    double[][] weights =
        Matrices.solve(Matrices.of(near, near, (a, b) -> correlations[a][b]), across);
    double mean = 0;
    double variance = 1;
    for (int i = 0; i < near.length; i++) {
      mean += weights[i][0] * given[near[i]][time] / spreads[near[i]];
      variance -= weights[i][0] * across[i][0];
    }
    return new double[] {
      spreads[station] * mean, spreads[station] * spreads[station] * Math.max(0, variance)
    };
  }
}
