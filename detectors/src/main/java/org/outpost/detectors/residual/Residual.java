package org.outpost.detectors.residual;

import com.google.auto.service.AutoService;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.SettingException;

/**
 * With Q the sensors' precision and e what an AR(1) fit leaves, reading i has the residual z(i) =
 * (Q e)(i) / √Q(i, i). While the largest |z| exceeds the threshold, that reading is flagged and
 * left out of Q.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Flags readings that are far from what the other sensors and the previous time predict."
        + " It learns the sensors' covariance and autocorrelation from the training set, and leaves"
        + " out one reading after another, so that a fault does not drag its neighbours with it. It"
        + " is Outpost's own variation on regression adjustment.")
@Cite(
    value = "Hawkins (1991), Multivariate quality control based on regression-adjusted variables",
    doi = "10.1080/00401706.1991.10484770")
public final class Residual implements AnomalyDetector.Provider<Residual.Settings> {
  private static final int SHORTEST_TRAINING = 5;

  /** The keys of {@code residual}. */
  public record Settings(
      @Doc("The residual that is flagged, in its own standard deviations") @Default("3.5") @Positive
          double threshold) {}

  @Override
  public String id() {
    return "residual";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new AnomalyDetector() {
      @Override
      public Trained train(Training training) {
        return new Filter(new TrainingFit(training), settings.threshold());
      }

      @Override
      public void check(Setup setup) {
        if (setup.trainingLength() < SHORTEST_TRAINING) {
          throw new SettingException(
              "",
              "residual needs at least %d training readings of each sensor, but there are %d; lengthen the training set"
                  .formatted(SHORTEST_TRAINING, setup.trainingLength()));
        }
      }
    };
  }
}
