package org.outpost.backtest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ojalgo.array.operation.DOT;
import org.outpost.api.search.Estimate;

/**
 * Squared errors, summed over the stations.
 *
 * @param squares their sum in each slot
 * @param counts their number
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record ErrorsByTime(double[] squares, double[] counts) {
  private static final int FEWEST_BATCHES = 4;
  private static final int MOST_BATCHES = 30;

  /** A batch spans so many times the dependence of the squared errors. */
  private static final int SPANS = 4;

  /** These and some more in the same slots. */
  ErrorsByTime plus(ErrorsByTime other) {
    return new ErrorsByTime(
        MathArrays.ebeAdd(squares, other.squares), MathArrays.ebeAdd(counts, other.counts));
  }

  long readings() {
    return (long) Arrays.stream(counts).sum();
  }

  /** The RMSE over the slots from one up to another; NaN if nothing is scored there. */
  double rmse(int from, int to) {
    return Math.sqrt(
        Arrays.stream(squares, from, to).sum() / Arrays.stream(counts, from, to).sum());
  }

  /**
   * The RMSE, with a jackknife over batches of successive times (Künsch, 1989). It allows for any
   * dependence among the stations, and for that in time which is short beside a batch.
   *
   * @param starts the first slot of each batch, and then the number of slots
   */
  Estimate rmse(int[] starts) {
    double all = Arrays.stream(squares).sum();
    double count = Arrays.stream(counts).sum();
    double value = Math.sqrt(all / count);
    double[] pseudoValues = new double[starts.length - 1];
    for (int batch = 0; batch < pseudoValues.length; batch++) {
      double left = count - Arrays.stream(counts, starts[batch], starts[batch + 1]).sum();
      double rest =
          Math.max(0, all - Arrays.stream(squares, starts[batch], starts[batch + 1]).sum());
      pseudoValues[batch] =
          value + (pseudoValues.length - 1) * (left > 0 ? value - Math.sqrt(rest / left) : 0);
    }
    return new Estimate(value, pseudoValues);
  }

  /** Batches for {@link #rmse(int[])}: the fewer, the longer the errors' sizes persist. */
  int[] batches() {
    int[] slots = IntStream.range(0, counts.length).filter(slot -> counts[slot] > 0).toArray();
    double mean = Arrays.stream(squares).sum() / Arrays.stream(counts).sum();
    double[] excess =
        Arrays.stream(slots).mapToDouble(slot -> squares[slot] - mean * counts[slot]).toArray();
    double variance = DOT.invoke(excess, 0, excess, 0, 0, excess.length);
    double dependence = 1;
    for (int lag = 1;
        lag < excess.length && SPANS * FEWEST_BATCHES * dependence < excess.length;
        lag++) {
      double correlation = DOT.invoke(excess, 0, excess, lag, 0, excess.length - lag) / variance;
      if (!(correlation > 0)) {
        break;
      }
      dependence += 2 * correlation;
    }
    int wanted =
        (int) Math.max(FEWEST_BATCHES, Math.min(MOST_BATCHES, slots.length / dependence / SPANS));
    int count = Math.min(slots.length, wanted);
    return IntStream.rangeClosed(0, count)
        .map(
            i ->
                i == 0
                    ? 0
                    : i == count ? counts.length : slots[(int) ((long) i * slots.length / count)])
        .toArray();
  }
}
