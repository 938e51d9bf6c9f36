package org.outpost.outside;

import org.outpost.api.AnomalyDetector;

/** Flags readings that are 50 above the training median. */
public final class Ceiling implements AnomalyDetector.Provider<Fault.Settings> {
  @Override
  public String id() {
    return "ceiling";
  }

  @Override
  public AnomalyDetector create(Fault.Settings settings) {
    int shift = settings.fault() == Fault.SHAPE ? 1 : 0;
    return training -> {
      settings.fault().strike();
      double[] medians = training.medians();
      return (readings, flags) ->
          readings.forEach(
              (time, sensor, value) ->
                  flags.set(time, sensor + shift, value > medians[sensor] + 50));
    };
  }
}
