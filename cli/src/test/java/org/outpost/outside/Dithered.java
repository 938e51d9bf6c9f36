package org.outpost.outside;

import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;

/** Flags readings that are far from the training median once a noise of its own is added. */
public final class Dithered implements AnomalyDetector.Provider<Dithered.Settings> {
  /** Two that differ only in their salt are equally good. */
  public record Settings(
      @Doc("Chooses the random numbers") long salt,
      @Doc("Allowed distance, in MADs") @Default("2") double threshold) {}

  @Override
  public String id() {
    return "dithered";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return training -> {
      double[] median = training.medians();
      double[] mad = training.mads();
      Seed seed = training.seed().child(settings.salt());
      return (readings, flags) ->
          readings.forEach(
              (time, sensor, value) -> {
                double noise =
                    seed.child(Double.doubleToLongBits(value)).generator().nextGaussian();
                double distance = (value - median[sensor]) / mad[sensor] + noise;
                flags.set(time, sensor, Math.abs(distance) > settings.threshold());
              });
    };
  }
}
