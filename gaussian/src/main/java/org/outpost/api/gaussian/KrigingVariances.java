package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.outpost.api.readings.BlockFlags;

/**
 * The variance of kriging at each time, where some readings are unknown. At one time the unknown
 * ones have the covariance inv(Q(F, F)). Each is scaled by what its own sensor's nearest known
 * readings leave of that, which is exact where one sensor at a time is unknown. The symbols are
 * those of {@link Sensor} and {@link Imputation}.
 */
final class KrigingVariances {
  private final double[][] precision;
  private final Lags lags;

  /** Each target's variance given all the sensors. */
  private final double[] unexplained;

  /** For each sensor, its weight in each target's prediction. */
  private final double[][] weights;

  KrigingVariances(List<Sensor> sensors, TargetField targets, double[][] precision, Lags lags) {
    this.precision = precision;
    this.lags = lags;
    this.unexplained = targets.variances();
    this.weights = new double[sensors.size()][];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = sensors.get(i).weights().clone();
      for (int target = 0; target < unexplained.length; target++) {
        unexplained[target] -= weights[i][target] * weights[i][target];
      }
    }
    // Solves C' W = B.
    double[] column = new double[weights.length];
    for (int i = weights.length - 1; i >= 0; i--) {
      for (int later = i + 1; later < column.length; later++) {
        column[later] = sensors.get(later).factor()[i];
      }
      new Span(0, unexplained.length).addAll(weights[i], -1, column, weights, i + 1, column.length);
      Rows.scale(weights[i], 1 / sensors.get(i).factor()[i]);
    }
  }

  /** A row for each sensor, and then one for each target. */
  double[][] of(BlockFlags flags) {
    int sensors = weights.length;
    int times = flags.times();
    double[][] variances = new double[sensors + unexplained.length][flags.draws() * times];
    for (int sensor = 0; sensor < sensors; sensor++) {
      inTime(flags.sensor(sensor), times, variances[sensor]);
    }
    for (int i = 0; i < variances[0].length; i++) {
      int index = i;
      int[] unknown =
          IntStream.range(0, sensors).filter(sensor -> flags.sensor(sensor).get(index)).toArray();
      double[] own =
          Arrays.stream(unknown).mapToDouble(sensor -> variances[sensor][index]).toArray();
      double[] added = new double[unexplained.length];
      double[] imputed = imputed(unknown, own, added);
      for (int a = 0; a < unknown.length; a++) {
        variances[unknown[a]][i] = imputed[a];
      }
      double growth = lags.variance(i % times, 0, 0);
      for (int target = 0; target < added.length; target++) {
        variances[sensors + target][i] = growth * Math.max(0, unexplained[target]) + added[target];
      }
    }
    return variances;
  }

  /** Gives each flagged reading the share of its variance that the sensor's other times leave. */
  private void inTime(BitSet flagged, int times, double[] shares) {
    for (int from = flagged.nextSetBit(0); from >= 0; ) {
      int start = from - from % times;
      int to = Math.min(flagged.nextClearBit(from), start + times);
      for (int i = from; i < to; i++) {
        shares[i] =
            lags.variance(
                i - start, from > start ? i - from + 1 : 0, to < start + times ? to - i : 0);
      }
      from = flagged.nextSetBit(to);
    }
  }

  /** The variances of one time's unknown readings. It adds what they cost each target. */
  private double[] imputed(int[] unknown, double[] shares, double[] added) {
    double[] variances = new double[unknown.length];
    double[][] factor = new double[unknown.length][unknown.length];
    double[][] inverse = new double[unknown.length][unknown.length];
    double[][] loads = new double[unknown.length][];
    for (int a = 0; a < unknown.length; a++) {
      double[] row = factor[a];
      for (int b = 0; b <= a; b++) {
        double entry = precision[unknown[a]][unknown[b]];
        double rest = entry - Rows.dot(row, factor[b], b);
        row[b] =
            b < a ? rest / factor[b][b] : Math.sqrt(Math.max(rest, Skyline.LEAST_PIVOT * entry));
      }
      inverse[a][a] = 1;
      loads[a] = weights[unknown[a]].clone();
      Rows.scale(loads[a], Math.sqrt(shares[a]));
      for (double[][] rows : List.of(inverse, loads)) {
        Rows.addAll(rows[a], -1, row, rows, a);
        Rows.scale(rows[a], 1 / row[a]);
      }
      Rows.addProduct(variances, inverse[a], inverse[a]);
      Rows.addProduct(added, loads[a], loads[a]);
    }
    Arrays.setAll(variances, a -> variances[a] * shares[a]);
    return variances;
  }
}
