package org.outpost.detectors.hampel;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;

/**
 * Flags y if |y − m| exceeds threshold × max(1.4826 MAD, min_scale), where m and the MAD are those
 * of the window around y in time.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Flags a reading that is far from the rolling median of its own sensor, in rolling median"
        + " absolute deviations (MADs). This is the Hampel filter. It finds spikes, and misses"
        + " faults that last for half its window.")
@Cite(
    value = "Pearson, Neuvo, Astola and Gabbouj (2016), Generalized Hampel filters",
    doi = "10.1186/s13634-016-0383-6")
public final class Hampel implements AnomalyDetector.Provider<Hampel.Settings> {
  private static final int SHORTEST = 3;

  /** A step below this share of the readings' size is rounding error. */
  private static final double ROUNDING = 1e-9;

  /** The keys of {@code hampel}. */
  public record Settings(
      @Doc("Readings in the window, which is centred on the one under test; an odd number")
          @Default("21")
          @Range(min = SHORTEST, max = 100_001)
          int window,
      @Doc("The distance that is flagged, in MADs scaled to a normal standard deviation")
          @Default("3")
          @Positive
          double threshold,
      @Doc(
              "The least scaled MAD, in the readings' unit; by default the sensor's resolution, its"
                  + " smallest step in training")
          @Range(min = 0)
          @Nullable Double minScale) {
    /** Refuses a window with no middle. */
    public Settings {
      if (window % 2 == 0) {
        throw new SettingException(
            "window", "a centred window has an odd length; use " + (window + 1));
      }
    }
  }

  @Override
  public String id() {
    return "hampel";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    Double given = settings.minScale();
    return new AnomalyDetector() {
      @Override
      public Trained train(Training training) {
        double[] floors = new double[training.sensors()];
        Arrays.setAll(
            floors, sensor -> given == null ? resolution(training.series(sensor)) : given);
        return new Rolling(settings.window(), settings.threshold(), floors);
      }

      @Override
      public void check(Setup setup) {
        if (setup.times() < SHORTEST) {
          throw new SettingException(
              "",
              "hampel needs at least %d times, and there are %d. Give it more times, or choose another detector"
                  .formatted(SHORTEST, setup.times()));
        }
      }
    };
  }

  /**
   * Rounded readings often have a MAD of zero, against which any change at all would be flagged.
   */
  private static double resolution(Series training) {
    double[] values = training.values();
    double least = Double.POSITIVE_INFINITY;
    int previous = training.missing().nextClearBit(0);
    for (int i = previous; i < values.length; i = training.missing().nextClearBit(i + 1)) {
      double step = Math.abs(values[i] - values[previous]);
      if (step > ROUNDING * Math.abs(values[i])) {
        least = Math.min(least, step);
      }
      previous = i;
    }
    // Without the margin, rounding would decide about a change of exactly so many steps.
    return Double.isFinite(least) ? least * (1 + 1e-6) : 0;
  }
}
