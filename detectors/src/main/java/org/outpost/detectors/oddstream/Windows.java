package org.outpost.detectors.oddstream;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.outpost.api.InputException;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.SettingException;

/** Cuts series into windows of one length, and finds their features once for each series. */
final class Windows {
  /** Training costs the square of its windows, and a density in a plane gains little from more. */
  static final int MAX_TRAINING_WINDOWS = 4000;

  /** The variance of a window that has no features. */
  private static final double UNDESCRIBED = -1;

  private final int length;
  private final int step;
  private final Spline spline;
  private final Function<Series, double[]> tested = this::describeTested;
  private final Function<Series, double[]> trainedOn = this::describeTraining;

  Windows(int length, int step) {
    this.length = length;
    this.step = step;
    this.spline = Spline.of(length);
  }

  /** Refuses readings that do not fill a window. */
  static void checkFits(int length, int times) {
    if (times < length) {
      throw new SettingException(
          "window",
          "a window of %d does not fit in the %d times to be tested; shorten the window"
              .formatted(length, times));
    }
  }

  /** Whether a window has features, which takes at least half its readings. */
  static boolean isDescribed(double[] features, int row) {
    return features[row + Features.VARIANCE] != UNDESCRIBED;
  }

  /** Marks the readings of one draw that lie in no window with features. */
  void skipUndescribed(double[] features, int times, int sensor, Flags flags) {
    if (!flags.keepsNotes()) {
      return;
    }
    int[] starts = starts(times);
    BitSet judged = new BitSet(times);
    for (int window = 0; window < starts.length; window++) {
      if (isDescribed(features, window * Features.COUNT)) {
        judged.set(starts[window], starts[window] + length);
      }
    }
    for (int time = judged.nextClearBit(0); time < times; time = judged.nextClearBit(time + 1)) {
      flags.skip(time, sensor);
    }
  }

  int length() {
    return length;
  }

  /** Where the tested windows start: at every step, and last so as to end at the last reading. */
  int[] starts(int times) {
    checkFits(length, times);
    int last = times - length;
    int[] starts = new int[1 - Math.floorDiv(-last, step)];
    Arrays.setAll(starts, window -> (int) Math.min((long) window * step, last));
    return starts;
  }

  /** The features of each draw's windows, end to end. This is no copy: do not change it. */
  double[] features(Series series) {
    return series.derive(tested);
  }

  /**
   * One row of features for each training window. The rows are sorted, so that the order of the
   * sensors changes neither the rounding nor the trials.
   */
  double[][] trainingFeatures(Training training) {
    int available = training.readings().times() / length;
    int kept = Math.min(available, Math.max(1, MAX_TRAINING_WINDOWS / training.sensors()));
    double[][] rows = new double[training.sensors() * kept][];
    for (int sensor = 0; sensor < training.sensors(); sensor++) {
      double[] features = training.series(sensor).derive(trainedOn);
      for (int i = 0; i < kept; i++) {
        int from = (int) ((long) i * available / kept) * Features.COUNT;
        rows[sensor * kept + i] = Arrays.copyOfRange(features, from, from + Features.COUNT);
      }
    }
    double[][] described =
        Arrays.stream(rows).filter(row -> isDescribed(row, 0)).toArray(double[][]::new);
    if (described.length < Detector.MIN_TRAINING_WINDOWS) {
      throw new SettingException(
          "window",
          "oddstream needs %d training windows with at least half their readings, and there are %d. Lengthen the training set, or shorten the window"
              .formatted(Detector.MIN_TRAINING_WINDOWS, described.length));
    }
    Arrays.sort(described, Arrays::compare);
    return described;
  }

  private double[] describeTested(Series series) {
    return describe(series, starts(series.times()));
  }

  /**
   * Training windows do not overlap, as the bandwidth's formulas take them to be independent. They
   * are counted back from the last reading.
   */
  private double[] describeTraining(Series series) {
    for (double value : series.values()) {
      if (!Double.isFinite(value)) {
        throw new InputException(
            "oddstream cannot train on a reading of "
                + value
                + "; fill in or remove such readings");
      }
    }
    int[] starts = new int[series.times() / length];
    Arrays.setAll(starts, window -> series.times() - (window + 1) * length);
    return describe(series, starts);
  }

  private double[] describe(Series series, int[] starts) {
    Features features = new Features(spline);
    double[] rows = new double[Math.multiplyExact(series.draws() * starts.length, Features.COUNT)];
    boolean whole = series.missing().isEmpty();
    int row = 0;
    for (int draw = 0; draw < series.values().length; draw += series.times()) {
      for (int start : starts) {
        if (whole) {
          features.describe(series.values(), draw + start, rows, row);
        } else {
          describeWithGaps(features, series, draw + start, rows, row);
        }
        row += Features.COUNT;
      }
    }
    return rows;
  }

  private void describeWithGaps(
      Features features, Series series, int from, double[] rows, int row) {
    BitSet missing = series.missing().get(from, from + length);
    if (2 * missing.cardinality() > length) {
      Arrays.fill(rows, row, row + Features.COUNT, Double.NaN);
      rows[row + Features.VARIANCE] = UNDESCRIBED;
    } else {
      features.describe(Gaps.mirrored(series.values(), from, length, missing), 0, rows, row);
    }
  }
}
