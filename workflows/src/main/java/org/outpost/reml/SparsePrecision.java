package org.outpost.reml;

import java.util.Arrays;

/**
 * The precision U'U, where row i of U turns a few readings into the standardised surprise of
 * reading i.
 *
 * @param sets the columns of each row, its own last
 * @param rows its entries there
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record SparsePrecision(int[][] sets, double[][] rows) implements ReadingPrecision {
  @Override
  public double logDeterminantOfCovariance() {
    return -2 * Arrays.stream(rows).mapToDouble(row -> Math.log(row[row.length - 1])).sum();
  }

  @Override
  public double[] times(double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < rows.length; i++) {
      double surprise = surprise(i, x);
      for (int k = 0; k < sets[i].length; k++) {
        product[sets[i][k]] += rows[i][k] * surprise;
      }
    }
    return product;
  }

  @Override
  public double[] diagonal() {
    double[] diagonal = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < sets[i].length; k++) {
        diagonal[sets[i][k]] += rows[i][k] * rows[i][k];
      }
    }
    return diagonal;
  }

  /** One entry of U x. */
  double surprise(int row, double[] x) {
    double sum = 0;
    for (int k = 0; k < sets[row].length; k++) {
      sum += rows[row][k] * x[sets[row][k]];
    }
    return sum;
  }
}
