package org.outpost.detectors.oddstream;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;

/** Random data, and short ways to hand data to the detector. */
final class Samples {
  private Samples() {}

  /** An AR(1) series about a level. */
  static double[] series(RandomGenerator random, int length, double level, double autocorrelation) {
    double[] values = new double[length];
    double residual = 0;
    for (int time = 0; time < length; time++) {
      residual = autocorrelation * residual + random.nextGaussian();
      values[time] = level + residual;
    }
    return values;
  }

  /** One clean series for each sensor, at levels from 5 to 8. */
  static double[][] sensors(RandomGenerator random, int sensors, int length) {
    double[][] values = new double[sensors][];
    Arrays.setAll(values, sensor -> series(random, length, 5 + 3.0 * sensor / sensors, 0.4));
    return values;
  }

  /** Correlated points, some of them in a second cluster. */
  static PlanePoints points(RandomGenerator random, int count) {
    PlanePoints points = new PlanePoints(count);
    double gap = 6 * random.nextDouble();
    for (int i = 0; i < count; i++) {
      double x = 2 * random.nextGaussian() + (i % 3 == 0 ? gap : 0);
      points.set(i, x, 0.4 * x + random.nextGaussian());
    }
    return points;
  }

  static PlanePoints points(double[][] rows) {
    PlanePoints points = new PlanePoints(rows.length);
    for (int i = 0; i < rows.length; i++) {
      points.set(i, rows[i][0], rows[i][1]);
    }
    return points;
  }

  static double[] features(Spline spline, double[] values, int from) {
    double[] features = new double[Features.COUNT];
    new Features(spline).describe(values, from, features, 0);
    return features;
  }

  /** Oddstream never asks where the sensors stand. */
  static Training training(double[]... sensors) {
    return new Training(
        BlockReadings.of(sensors[0].length, sensors), new Layout(null, List.of()), new Seed(1));
  }

  static AnomalyDetector detector(Integer window, Integer step, Oddstream.Pca pca) {
    return new Oddstream()
        .create(
            new Oddstream.Settings(
                window, step, 10, 0.001, pca, Oddstream.Threshold.ASYMPTOTIC, false, 0.05));
  }

  /** Each sensor's flags. */
  static List<BitSet> flags(AnomalyDetector.Trained trained, int times, double[]... sensors) {
    BlockReadings readings = BlockReadings.of(times, sensors);
    BlockFlags flags = new BlockFlags(readings);
    trained.flagBlock(readings, flags);
    return IntStream.range(0, sensors.length).mapToObj(flags::sensor).toList();
  }
}
