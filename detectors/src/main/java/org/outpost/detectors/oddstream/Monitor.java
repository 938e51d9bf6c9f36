package org.outpost.detectors.oddstream;

import java.util.BitSet;
import org.outpost.api.AnomalyDetector.Trained;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Series;

/** Flags every reading of each window that falls outside a boundary. */
record Monitor(Windows windows, Boundary boundary) implements Trained {

  @Override
  public void flag(Readings readings, Flags flags) {
    int[] starts = windows.starts(readings.times());
    for (int sensor = 0; sensor < readings.sensors(); sensor++) {
      BitSet flagged = new BitSet(readings.times());
      Series series = series(readings, sensor);
      flag(series, starts, flagged);
      windows.skipUndescribed(windows.features(series), readings.times(), sensor, flags);
      for (int time = flagged.nextSetBit(0); time >= 0; time = flagged.nextSetBit(time + 1)) {
        flags.set(time, sensor, true);
      }
    }
  }

  @Override
  public void flagBlock(BlockReadings readings, BlockFlags flags) {
    int[] starts = windows.starts(readings.times());
    for (int sensor = 0; sensor < readings.sensors(); sensor++) {
      flag(readings.series(sensor), starts, flags.sensor(sensor));
      if (readings.draws() == 1 && flags.notes().isPresent()) {
        windows.skipUndescribed(
            windows.features(readings.series(sensor)), readings.times(), sensor, flags.draw(0));
      }
    }
  }

  /** One sensor of one draw. */
  static Series series(Readings readings, int sensor) {
    BitSet missing = new BitSet();
    for (int time = 0; time < readings.times(); time++) {
      missing.set(time, readings.isMissing(time, sensor));
    }
    return new Series(readings.times(), readings.sensor(sensor), missing);
  }

  private void flag(Series series, int[] starts, BitSet flags) {
    double[] features = windows.features(series);
    int row = 0;
    for (int draw = 0; draw < series.values().length; draw += series.times()) {
      for (int start : starts) {
        if (boundary.excludes(features, row)) {
          flags.set(draw + start, draw + start + windows.length());
        }
        row += Features.COUNT;
      }
    }
  }
}
