package org.outpost.detectors.hampel;

import org.outpost.api.AnomalyDetector;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;

/**
 * Slides a window over each sensor's readings, skipping missing ones. Near either end the window
 * stays whole and is no longer centred; a series that is shorter is one window.
 */
final class Rolling implements AnomalyDetector.Trained {
  private final SortedWindow window;
  private final int length;
  private final double threshold;
  private final double[] floors;

  Rolling(int length, double threshold, double[] floors) {
    this.window = new SortedWindow(length);
    this.length = length;
    this.threshold = threshold;
    this.floors = floors;
  }

  @Override
  public void flag(Readings readings, Flags flags) {
    for (int sensor = 0; sensor < readings.sensors(); sensor++) {
      flag(readings, sensor, flags);
    }
  }

  private void flag(Readings readings, int sensor, Flags flags) {
    int times = readings.times();
    int leaving = present(readings, sensor, 0);
    int entering = leaving;
    window.clear();
    while (window.size() < length && entering < times) {
      window.add(readings.get(entering, sensor));
      entering = present(readings, sensor, entering + 1);
    }
    int tested = 0;
    for (int time = leaving; time < times; time = present(readings, sensor, time + 1)) {
      if (tested++ > length / 2 && entering < times) {
        window.remove(readings.get(leaving, sensor));
        window.add(readings.get(entering, sensor));
        leaving = present(readings, sensor, leaving + 1);
        entering = present(readings, sensor, entering + 1);
      }
      double distance = Math.abs(readings.get(time, sensor) - window.median());
      double scale = Math.max(window.scaledMad(), floors[sensor]);
      flags.score(time, sensor, distance == 0 ? 0 : distance / scale);
      if (distance > threshold * scale) {
        flags.explain(time, sensor, "spike", false);
      }
    }
  }

  /** The first time from this one on that has a reading, or the number of times. */
  private static int present(Readings readings, int sensor, int from) {
    int time = from;
    while (time < readings.times() && readings.isMissing(time, sensor)) {
      time++;
    }
    return time;
  }
}
