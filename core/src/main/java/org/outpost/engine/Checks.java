package org.outpost.engine;

import java.util.function.Function;
import org.outpost.api.InputException;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Series;

/** What the engine holds a plugin's answers to, so that a fault never turns into a number. */
final class Checks {
  static final Function<Series, Boolean> FINITE_TRAINING = Checks::finiteTraining;

  private Checks() {}

  static void shape(String what, BlockReadings given, int sensors, int draws, int times) {
    if (given.sensors() != sensors || given.draws() != draws || given.times() != times) {
      throw new IllegalStateException(
          "its %s are %d sensors by %d draws by %d times, not %d by %d by %d"
              .formatted(
                  what, given.sensors(), given.draws(), given.times(), sensors, draws, times));
    }
  }

  static void finite(String what, double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalStateException("its " + what + " include " + value);
      }
    }
  }

  static void lengths(double[][] values, int length) {
    for (double[] row : values) {
      if (row.length != length) {
        throw new IllegalStateException("it left " + row.length + " readings, not " + length);
      }
    }
  }

  static void rows(double[][] values, int length) {
    lengths(values, length);
    for (double[] row : values) {
      finite("readings", row);
    }
  }

  /** Whether the model's own means or imputation fail on these readings, without any cleaner. */
  static boolean cannotRepair(Cleaning cleaning) {
    BlockFlags flags = cleaning.flags();
    try {
      for (int sensor = 0; sensor < flags.sensors(); sensor++) {
        finite("means", new double[] {cleaning.predictor().mean(sensor, 0)});
      }
      cleaning.predictor().impute(cleaning.values(), flags);
      rows(cleaning.values(), flags.draws() * flags.times());
      return false;
    } catch (RuntimeException e) {
      // A model may decline to impute.
      return !(e instanceof InputException);
    }
  }

  static void within(BlockFlags flags) {
    for (int sensor = 0; sensor < flags.sensors(); sensor++) {
      if (flags.sensor(sensor).length() > flags.draws() * flags.times()) {
        throw new IllegalStateException("it flagged a reading past the end of the block");
      }
    }
  }

  private static Boolean finiteTraining(Series series) {
    finite("training readings", series.values());
    return true;
  }
}
