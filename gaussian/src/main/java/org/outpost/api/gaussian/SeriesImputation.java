package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.BitSet;
import org.outpost.api.readings.BlockFlags;

/**
 * Imputes draws in which each sensor is flagged throughout or not at all, as a window detector
 * leaves them. Each time is then kriged from itself alone, with the same weights, so the loops run
 * along time. The symbols are those of {@link Imputation}.
 */
final class SeriesImputation {
  private final double[] means;
  private final double[][] precision;
  private final int[] missing;

  /** The flagged rows of Q, as {@link #eliminate} leaves them. */
  private final double[][] reduced;

  SeriesImputation(double[] means, double[][] precision) {
    this.means = means;
    this.precision = precision;
    this.missing = new int[means.length];
    this.reduced = new double[means.length][means.length];
  }

  /** Fills the draw that starts at an index, or gives false if its flags have another pattern. */
  boolean fill(double[][] values, BlockFlags flags, int start) {
    Span draw = new Span(start, start + flags.times());
    int count = 0;
    for (int sensor = 0; sensor < means.length; sensor++) {
      BitSet bits = flags.sensor(sensor);
      boolean flagged = bits.get(start);
      int change = flagged ? bits.nextClearBit(start) : bits.nextSetBit(start);
      if (change >= 0 && change < draw.to()) {
        return false;
      }
      if (flagged) {
        missing[count++] = sensor;
      }
    }
    eliminate(count);
    // Row a now gives its sensor from the kept ones and the flagged ones after it.
    for (int a = count - 1; a >= 0; a--) {
      double[] series = values[missing[a]];
      Arrays.fill(
          series, start, draw.to(), means[missing[a]] + Rows.dot(reduced[a], means, means.length));
      draw.addAll(series, -1, reduced[a], values, 0, means.length);
    }
    return true;
  }

  /** Gaussian elimination on the flagged rows of Q, each scaled by its pivot, which is left out. */
  private void eliminate(int count) {
    for (int a = 0; a < count; a++) {
      int sensor = missing[a];
      double[] row = reduced[a];
      System.arraycopy(precision[sensor], 0, row, 0, row.length);
      for (int b = 0; b < a; b++) {
        double weight = row[missing[b]];
        if (weight != 0) {
          Rows.add(row, -weight, reduced[b]);
          row[missing[b]] = 0;
        }
      }
      double pivot = Math.max(row[sensor], Skyline.LEAST_PIVOT * precision[sensor][sensor]);
      row[sensor] = 0;
      Rows.scale(row, 1 / pivot);
    }
  }
}
