package org.example;

import java.util.Map;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Positive;

/** Flags readings that are some MADs above the training median, with a score and a reason. */
public final class Gate implements AnomalyDetector.Provider<Gate.Settings> {
  public record Settings(@Default("3") @Positive double width) {}

  @Override
  public String id() {
    return "gate";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new AnomalyDetector() {
      @Override
      public Trained train(Training training) {
        double[] median = training.medians();
        double[] mad = training.mads();
        training.progress(0.5);
        return (readings, flags) ->
            readings.forEach(
                (time, sensor, value) -> {
                  flags.score(time, sensor, value - median[sensor]);
                  if (value > median[sensor] + settings.width() * mad[sensor]) {
                    flags.explain(time, sensor, "high", false);
                  }
                });
      }

      @Override
      public Map<String, String> software() {
        return Map.of("gate", "1");
      }
    };
  }
}
