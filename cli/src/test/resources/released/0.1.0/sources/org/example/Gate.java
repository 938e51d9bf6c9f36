package org.example;

import org.outpost.api.AnomalyDetector;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Positive;

/** Flags readings that are some MADs above the training median. */
public final class Gate implements AnomalyDetector.Provider<Gate.Settings> {
  public record Settings(@Default("3") @Positive double width) {}

  @Override
  public String id() {
    return "gate";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return training -> {
      double[] median = training.medians();
      double[] mad = training.mads();
      return (readings, flags) ->
          readings.forEach(
              (time, sensor, value) ->
                  flags.set(time, sensor, value > median[sensor] + settings.width() * mad[sensor]));
    };
  }
}
