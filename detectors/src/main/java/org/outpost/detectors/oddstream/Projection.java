package org.outpost.detectors.oddstream;

import java.util.Arrays;
import java.util.List;
import org.outpost.api.InputException;

/** Standardises features by their training means and deviations, and projects them on a plane. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Projection(int[] used, double[] centres, double[] xWeights, double[] yWeights) {
  /** A feature is constant if its standard deviation is at most this share of its mean. */
  private static final double CONSTANT = 1e-10;

  /**
   * Finds the plane from rows of features, leaving out those that are constant or undefined. Where
   * the rows lie on a line, y is zero for every window.
   */
  static Projection fit(double[][] rows, Oddstream.Pca pca) {
    int[] used = new int[Features.COUNT];
    double[] centres = new double[Features.COUNT];
    double[] scales = new double[Features.COUNT];
    int count = 0;
    double[] column = new double[rows.length];
    for (int feature = 0; feature < Features.COUNT; feature++) {
      for (int i = 0; i < rows.length; i++) {
        column[i] = rows[i][feature];
      }
      double mean = InPlace.mean(column, column.length);
      double deviation = Math.sqrt(InPlace.variance(column, column.length));
      if (Double.isFinite(deviation) && deviation > CONSTANT * Math.abs(mean)) {
        used[count] = feature;
        centres[count] = mean;
        scales[count++] = 1 / deviation;
      }
    }
    if (count == 0) {
      throw new InputException(
          "oddstream cannot train: all the training windows have the same features; train on"
              + " readings that vary");
    }
    double[][] standardised = new double[rows.length][count];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < count; k++) {
        standardised[i][k] = (rows[i][used[k]] - centres[k]) * scales[k];
      }
    }
    List<double[]> axes = Components.of(standardised, pca);
    double[][] weights = new double[2][count];
    for (int axis = 0; axis < axes.size(); axis++) {
      double[] direction = axes.get(axis);
      Arrays.setAll(weights[axis], k -> direction[k] * scales[k]);
    }
    return new Projection(Arrays.copyOf(used, count), centres, weights[0], weights[1]);
  }

  /** The first score of the features that start at index {@code row}. */
  double x(double[] features, int row) {
    return score(xWeights, features, row);
  }

  /** The second score of the features that start at index {@code row}. */
  double y(double[] features, int row) {
    return score(yWeights, features, row);
  }

  PlanePoints scores(double[][] rows) {
    PlanePoints points = new PlanePoints(rows.length);
    for (int i = 0; i < rows.length; i++) {
      points.set(i, x(rows[i], 0), y(rows[i], 0));
    }
    return points;
  }

  private double score(double[] weights, double[] features, int row) {
    double score = 0;
    for (int k = 0; k < used.length; k++) {
      score += weights[k] * (features[row + used[k]] - centres[k]);
    }
    return score;
  }
}
