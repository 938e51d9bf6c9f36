package org.outpost.detectors.oddstream;

import org.outpost.api.Seed;

/**
 * What training learns: the edge of the region in which the features of clean windows lie.
 *
 * @param projection from features to scores
 * @param scores the points that the density is estimated from
 * @param bandwidth the covariance of its kernel
 * @param contour its threshold
 */
record Boundary(
    Projection projection, PlanePoints scores, Symmetric bandwidth, Density.Contour contour) {
  /** Learns from one row of features for each training window. */
  static Boundary fit(double[][] rows, int sensors, Oddstream.Settings settings, Seed seed) {
    Projection projection = Projection.fit(rows, settings.pca());
    return fit(projection, projection.scores(rows), sensors, settings, seed);
  }

  /** Learns from scores in a plane that is already chosen. */
  static Boundary fit(
      Projection projection,
      PlanePoints scores,
      int sensors,
      Oddstream.Settings settings,
      Seed seed) {
    Symmetric bandwidth = Bandwidth.of(scores);
    Density density = new Density(scores, bandwidth);
    double threshold =
        new Extremes(density, sensors, settings.trials(), seed)
            .threshold(settings.threshold(), settings.falseAlarmRate());
    return new Boundary(projection, scores, bandwidth, density.contour(threshold));
  }

  /**
   * Whether the features that start at index {@code row} lie outside. They do if one is undefined
   * that every training window had, as when a sensor sticks at one value.
   */
  boolean excludes(double[] features, int row) {
    return Windows.isDescribed(features, row)
        && !contour.encloses(projection.x(features, row), projection.y(features, row));
  }
}
