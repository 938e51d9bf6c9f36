package org.outpost.backtest;

import java.util.stream.IntStream;
import org.outpost.network.StationReadings;

/**
 * One design's predictions of one quantity, beside the real readings of the stations that it drops.
 *
 * @param predicted a row for each station, without its shifts
 * @param flagged the kept stations' readings that the detector flagged
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record PredictionErrors(
    StationReadings measured, boolean[] kept, double[][] predicted, long flagged) {
  boolean isScored(int station, int slot) {
    return !kept[station] && !measured.series(station).missing().get(slot);
  }

  /** The prediction less the reading. */
  double error(int station, int slot) {
    return predicted[station][slot] - measured.series(station).values()[slot];
  }

  /** The prediction in a slot that has a time, on the model's scale. */
  double prediction(int station, int slot) {
    return predicted[station][slot] + measured.shift(station, slot);
  }

  /** The slots in which a station is scored. */
  IntStream slots(int station) {
    return IntStream.range(0, measured.slots()).filter(slot -> isScored(station, slot));
  }

  ErrorsByTime byTime() {
    double[] squares = new double[measured.slots()];
    double[] counts = new double[measured.slots()];
    for (int station = 0; station < kept.length; station++) {
      for (int slot = 0; slot < squares.length; slot++) {
        if (isScored(station, slot)) {
          squares[slot] += error(station, slot) * error(station, slot);
          counts[slot]++;
        }
      }
    }
    return new ErrorsByTime(squares, counts);
  }
}
