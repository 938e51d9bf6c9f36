package org.outpost.api.readings;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sensor's mean, with its daily and yearly cycles where training is long enough to show them. */
final class Cycles {
  private static final double DAY = 86_400;
  private static final double YEAR = 365.2425 * DAY;
  private static final int PHASES = 288;
  private static final int HARMONICS = 2;

  /** A cycle is fitted if each of so many parts of it has enough readings. */
  private static final int PARTS = 12;

  private static final int FEWEST_DAYS = 7;

  /** At each phase, a constant and then the sine and cosine of each harmonic. */
  private static final double[][] WAVES = waves();

  private final double mean;
  private final double @Nullable [] yearly;
  private final double @Nullable [] daily;

  Cycles(Readings training, int sensor, double mean) {
    this.mean = mean;
    double first = Double.NaN;
    double last = Double.NaN;
    for (int time = 0; time < training.times(); time++) {
      if (!training.isMissing(time, sensor)) {
        last = training.seconds(time);
        first = Double.isNaN(first) ? last : first;
      }
    }
    this.yearly = last - first > YEAR / 2 ? fit(training, sensor, YEAR) : null;
    this.daily = last - first > FEWEST_DAYS * DAY ? fit(training, sensor, DAY) : null;
  }

  /** The usual value at a date; the mean if that is NaN. */
  double at(double seconds) {
    return Double.isNaN(seconds) ? mean : at(phase(seconds, YEAR), phase(seconds, DAY));
  }

  /** The same at each time of some readings. */
  double at(Phases phases, int time) {
    return phases.year[time] < 0 ? mean : at(phases.year[time], phases.day[time]);
  }

  private double at(int year, int day) {
    return mean + (yearly == null ? 0 : yearly[year]) + (daily == null ? 0 : daily[day]);
  }

  /** Where each time of some readings lies in the year and in the day; -1 if it has no date. */
  static final class Phases {
    private final int[] year;
    private final int[] day;

    Phases(Readings readings) {
      year = new int[readings.times()];
      day = new int[year.length];
      for (int time = 0; time < year.length; time++) {
        double seconds = readings.seconds(time);
        year[time] = Double.isNaN(seconds) ? -1 : phase(seconds, YEAR);
        day[time] = phase(seconds, DAY);
      }
    }
  }

  /** Fits one cycle to what those before it leave, by least squares. */
  private double @Nullable [] fit(Readings training, int sensor, double period) {
    double[] sums = new double[PHASES];
    int[] counts = new int[PHASES];
    int[] parts = new int[PARTS];
    for (int time = 0; time < training.times(); time++) {
      double seconds = training.seconds(time);
      if (!training.isMissing(time, sensor) && !Double.isNaN(seconds)) {
        int phase = phase(seconds, period);
        sums[phase] += training.get(time, sensor) - at(seconds);
        counts[phase]++;
        parts[phase * PARTS / PHASES]++;
      }
    }
    // Readings once a month may miss a part, as months differ in length.
    for (int part = 0; part < PARTS; part++) {
      if (parts[part] + parts[(part + 1) % PARTS] < 4) {
        return null;
      }
    }
    int terms = WAVES[0].length;
    double[][] normal = new double[terms][terms];
    double[] right = new double[terms];
    for (int phase = 0; phase < PHASES; phase++) {
      for (int i = 0; i < terms; i++) {
        right[i] += WAVES[phase][i] * sums[phase];
        for (int j = 0; j < terms; j++) {
          normal[i][j] += WAVES[phase][i] * WAVES[phase][j] * counts[phase];
        }
      }
    }
    double[] weights = LeastSquares.solve(normal, right);
    return Arrays.stream(WAVES).mapToDouble(waves -> LeastSquares.dot(waves, weights)).toArray();
  }

  private static int phase(double seconds, double period) {
    double turns = seconds / period;
    return (int) ((turns - Math.floor(turns)) * PHASES + 0.5) % PHASES;
  }

  private static double[][] waves() {
    double[][] waves = new double[PHASES][1 + 2 * HARMONICS];
    for (int phase = 0; phase < PHASES; phase++) {
      waves[phase][0] = 1;
      for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
        double angle = 2 * Math.PI * harmonic * phase / PHASES;
        waves[phase][2 * harmonic - 1] = Math.sin(angle);
        waves[phase][2 * harmonic] = Math.cos(angle);
      }
    }
    return waves;
  }
}
