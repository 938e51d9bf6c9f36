package org.outpost.detectors.residual;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ojalgo.array.operation.AXPY;

/**
 * Rows of centred values, scaled so that the sum of their outer products is a correlation matrix.
 */
final class Scatter {
  /** Complete rows are used alone if there are so many for each sensor, or they are the most. */
  private static final int ROWS_PER_SENSOR = 10;

  /** A sensor with fewer values, where others have many, is known by its overall spread alone. */
  private static final int FEWEST_VALUES = 10;

  /** A sum of squares below this share of the sensor's overall variance is rounding error. */
  private static final double ROUNDING = 1e-12;

  private final Values values;
  private final int[] rows;
  private final int[] counts;
  private final double[] deviations;
  private final double[] scales;

  /** A table of values, with NaN for a missing one. */
  @FunctionalInterface
  interface Values {
    double at(int row, int sensor);
  }

  /**
   * Chooses the rows. Where too few are complete, missing values count as zero: that keeps the
   * matrix positive, and errs towards weaker correlations, so towards fewer flags.
   */
  Scatter(int length, double[] overall, Values values) {
    int sensors = overall.length;
    this.values = values;
    this.counts = new int[sensors];
    this.deviations = overall.clone();
    this.scales = new double[sensors];
    int[] complete = IntStream.range(0, length).filter(this::isComplete).toArray();
    boolean enough = complete.length >= Math.min((length + 1) / 2, ROWS_PER_SENSOR * sensors);
    this.rows = enough ? complete : IntStream.range(0, length).toArray();
    for (int sensor = 0; sensor < sensors; sensor++) {
      double squares = 0;
      for (int row : rows) {
        double value = values.at(row, sensor);
        if (!Double.isNaN(value)) {
          squares += value * value;
          counts[sensor]++;
        }
      }
      if (counts[sensor] >= Math.max(2, Math.min(FEWEST_VALUES, rows.length / 2))) {

        boolean constant = squares < ROUNDING * overall[sensor] * overall[sensor];
        deviations[sensor] = constant ? overall[sensor] : Math.sqrt(squares / (counts[sensor] - 1));
        scales[sensor] = constant ? 0 : 1 / Math.sqrt(squares);
      }
    }
  }

  int sensors() {
    return scales.length;
  }

  int rows() {
    return rows.length;
  }

  /** The number of values that a sensor has in the rows. */
  int count(int sensor) {
    return counts[sensor];
  }

  double deviation(int sensor) {
    return deviations[sensor];
  }

  /** Writes one scaled row. A missing value is zero. */
  void row(int index, double[] out) {
    for (int sensor = 0; sensor < out.length; sensor++) {
      double value = values.at(rows[index], sensor);
      out[sensor] = Double.isNaN(value) ? 0 : value * scales[sensor];
    }
  }

  /** The correlations, with a ridge added to the diagonal. */
  double[][] correlation(double ridge, DoubleConsumer progress) {
    double[][] sums = new double[sensors()][sensors()];
    double[] row = new double[sensors()];
    for (int index = 0; index < rows.length; index++) {
      progress.accept((double) index / rows.length);
      row(index, row);
      for (int a = 0; a < row.length; a++) {
        AXPY.invoke(sums[a], 0, row[a], row, 0, 0, a);
      }
    }
    for (int a = 0; a < row.length; a++) {
      sums[a][a] = 1 + ridge;
      for (int b = 0; b < a; b++) {
        sums[b][a] = sums[a][b];
      }
    }
    return sums;
  }

  private boolean isComplete(int row) {
    for (int sensor = 0; sensor < counts.length; sensor++) {
      if (Double.isNaN(values.at(row, sensor))) {
        return false;
      }
    }
    return true;
  }
}
