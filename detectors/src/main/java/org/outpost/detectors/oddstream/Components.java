package org.outpost.detectors.oddstream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The first two principal components of standardised rows. */
final class Components {
  /** A squared length, or a spread, below which standardised rows hold only rounding error. */
  static final double NEGLIGIBLE = 1e-12;

  private Components() {}

  /** Two orthogonal unit vectors, or one where the rows lie on a line. Overwrites the rows. */
  static List<double[]> of(double[][] rows, Oddstream.Pca pca) {
    List<double[]> axes = new ArrayList<>();
    while (axes.size() < 2
        && Arrays.stream(rows).anyMatch(row -> InPlace.dot(row, row) > NEGLIGIBLE)) {
      // Where most rows coincide, the MAD is zero in every direction and cannot choose one.
      double[] axis =
          pca == Oddstream.Pca.ROBUST
              ? new Pursuit(rows).direction().orElseGet(() -> greatestVariance(rows))
              : greatestVariance(rows);
      axes.add(axis);
      for (double[] row : rows) {
        InPlace.add(row, -InPlace.dot(row, axis), axis);
      }
    }
    return axes;
  }

  private static double[] greatestVariance(double[][] rows) {
    int size = rows[0].length;
    double[][] scatter = new double[size][size];
    for (double[] row : rows) {
      for (int k = 0; k < size; k++) {
        InPlace.add(scatter[k], row[k], row);
      }
    }
    // Commons Math sorts a symmetric matrix's eigenvalues in decreasing order. ojAlgo would give
    // some axes the other sign, and so a seed another threshold.
    return new EigenDecomposition(MatrixUtils.createRealMatrix(scatter))
        .getEigenvector(0)
        .toArray();
  }
}
