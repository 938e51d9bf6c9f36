package org.outpost.detectors.oddstream;

import org.outpost.api.Seed;

/** What training learns: the edge of the region in which the features of clean windows lie. */
record Boundary(Projection projection, Density.Contour contour) {

  /** Learns from one row of features for each training window. */
  static Boundary fit(double[][] rows, int sensors, Oddstream.Settings settings, Seed seed) {
    Projection projection = Projection.fit(rows, settings.pca());
    Points scores = projection.scores(rows);
    Density density = new Density(scores, Bandwidth.of(scores));
    double threshold =
        new Extremes(density, sensors, settings.trials(), seed)
            .threshold(settings.threshold(), settings.falseAlarmRate());
    return new Boundary(projection, density.contour(threshold));
  }

  /**
   * Whether the features that start at index {@code row} lie outside. They do if one is undefined
   * that every training window had, as when a sensor sticks at one value.
   */
  boolean excludes(double[] features, int row) {
    return !contour.encloses(projection.x(features, row), projection.y(features, row));
  }
}
