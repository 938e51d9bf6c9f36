package org.outpost.detectors.oddstream;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;

/**
 * Flags a window if the density of its projected features is below exp(−t²/2) / 2π. Here t is a
 * Gumbel quantile for √(−2 ln 2πf), and f the least density among as many typical windows as there
 * are sensors.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Flags a sensor's whole window of readings when its features are unlike those seen in"
        + " training. It projects 14 features of each window on two principal components, estimates"
        + " their density, and sets a threshold on it by extreme value theory.")
@Cite(
    value = "Talagala et al. (2020), Anomaly detection in streaming nonstationary temporal data",
    doi = "10.1080/10618600.2019.1617160")
public final class Oddstream implements AnomalyDetector.Provider<Oddstream.Settings> {

  /** How the two components are found. */
  public enum Pca {
    /** Projection pursuit that maximises the median absolute deviation. */
    ROBUST,
    /** The leading eigenvectors of the features' correlation matrix. */
    CLASSICAL
  }

  /** How the trials become a threshold. */
  public enum Threshold {
    /** The limiting Gumbel law of the extremes of a normal sample, as in the R package. */
    ASYMPTOTIC,
    /** A Gumbel law fitted to the trials. */
    FITTED
  }

  /** The keys of {@code oddstream}. */
  public record Settings(
      @Doc("Readings in a window; by default the model's times, and 100 for real readings")
          @Range(min = Features.MIN_WINDOW)
          @Nullable Integer window,
      @Doc(
              "Readings from the start of one window to the next; by default the window's length. A"
                  + " longer step leaves readings untested")
          @Range(min = 1)
          @Nullable Integer step,
      @Doc("Samples from the training density whose extremes set the threshold")
          @Default("500")
          @Range(min = 1, max = 1_000_000)
          int trials,
      @Doc("Nominal chance that any sensor is flagged in a window of clean readings")
          @Default("0.001")
          @Positive
          @Range(max = 0.5)
          double falseAlarmRate,
      @Doc("How the features are reduced to two components") @Default("robust") Pca pca,
      @Doc("Whether the extremes follow their limiting law, or one fitted to the trials")
          @Default("asymptotic")
          Threshold threshold,
      @Doc("Whether to learn anew from recent windows when they differ from those learnt from")
          @Default("false")
          boolean conceptDrift,
      @Doc("The level of the test for concept drift") @Default("0.05") @Range(min = 0.005, max = 1)
          double driftLevel) {

    /** Refuses keys that contradict each other. */
    public Settings {
      if (threshold == Threshold.FITTED && trials < 2) {
        throw new SettingException(
            "trials", "a fitted threshold needs at least 2 trials; raise trials, say to 500");
      }
    }
  }

  @Override
  public String id() {
    return "oddstream";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new Detector(settings);
  }
}
