package org.outpost.detectors.residual;

import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;

/** The training set as means plus an AR(1) process whose coefficient all sensors share. */
final class TrainingFit {
  private final Training training;
  private final Readings readings;
  private final double[] means;
  private final double[] deviations;

  TrainingFit(Training training) {
    this.training = training;
    readings = training.readings();
    means = training.means();
    deviations = training.standardDeviations();
    for (int sensor = 0; sensor < means.length; sensor++) {
      double rounding = 1e-10 * Math.abs(means[sensor]) + 1e-100;
      if (deviations[sensor] < rounding) {
        // Unlike a constant sensor's mean, its median leaves exactly nothing unexplained.
        means[sensor] = training.medians()[sensor];
        deviations[sensor] = rounding;
      }
    }
  }

  double[] means() {
    return means;
  }

  /** Least squares over all pairs of consecutive readings, each sensor in its own deviations. */
  double coefficient() {
    double products = 0;
    double squares = 0;
    for (int sensor = 0; sensor < means.length; sensor++) {
      for (int time = 1; time < readings.times(); time++) {
        double before = centred(time - 1, sensor) / deviations[sensor];
        double product = before * centred(time, sensor) / deviations[sensor];
        if (!Double.isNaN(product)) {
          products += product;
          squares += before * before;
        }
      }
    }
    return squares == 0 ? 0 : Math.max(-1, Math.min(1, products / squares));
  }

  /** The law of the readings at one time, about their means. */
  SensorPrecision levels() {
    return new SensorPrecision(
        new Scatter(readings.times(), deviations, this::centred), share -> progress(0, share));
  }

  /** The law of what the previous time leaves unexplained. */
  SensorPrecision innovations(double phi) {
    return new SensorPrecision(
        new Scatter(
            readings.times() - 1,
            deviations,
            (time, sensor) -> centred(time + 1, sensor) - phi * centred(time, sensor)),
        share -> progress(1, share));
  }

  /** The two fits and the flagging take about as long as each other. */
  void progress(int stage, double share) {
    training.progress((stage + share) / 3);
  }

  private double centred(int time, int sensor) {
    return readings.isMissing(time, sensor)
        ? Double.NaN
        : readings.get(time, sensor) - means[sensor];
  }
}
