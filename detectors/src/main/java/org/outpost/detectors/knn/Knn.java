package org.outpost.detectors.knn;

import com.google.auto.service.AutoService;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;

/**
 * Flags y(i) if |y(i) − shrink × Σ w(j) y(j)| is at least threshold × sd(i). The sum is over the k
 * nearest other sensors, whose weights w add up to 1; sd is from training.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Flags a reading that is far from the mean of the nearest other sensors at the same" + " time.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class Knn implements AnomalyDetector.Provider<Knn.Settings> {

  /** How the neighbours are averaged. */
  public enum Weights {
    UNIFORM,
    INVERSE_DISTANCE
  }

  /** How nearness is measured. */
  public enum Distance {
    STRAIGHT,
    STREAM
  }

  /** The keys of {@code knn}. */
  public record Settings(
      @Doc("The number of neighbours, below the number of sensors") @Default("3") @Range(min = 1)
          int k,
      @Doc("The difference that is flagged, in the sensor's training standard deviations")
          @Default("3")
          @Positive
          double threshold,
      @Doc("How the neighbours are averaged") @Default("uniform") Weights weights,
      @Doc("The least distance that inverse-distance weights use") @Default("1e-9") @Positive
          double minDistance,
      @Doc("A factor on the neighbours' mean") @Default("1") double shrink,
      @Doc("Whether each sensor's training mean is first subtracted") @Default("true")
          boolean centre,
      @Doc("How nearness is measured; along streams, other networks' sensors are no neighbours")
          @Default("straight")
          Distance distance) {}

  @Override
  public String id() {
    return "knn";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new AnomalyDetector() {
      @Override
      public Trained train(Training training) {
        return new Neighbourhoods(settings, training);
      }

      @Override
      public void check(Setup setup) {
        if (settings.k() >= setup.sensors()) {
          throw new SettingException(
              "k",
              "k is %d, but must be below the number of sensors, %d; lower k or add sensors"
                  .formatted(settings.k(), setup.sensors()));
        }
        if (setup.trainingLength() < 2) {
          throw new SettingException(
              "",
              "knn needs at least 2 training readings of each sensor; lengthen the training set");
        }
        if (settings.distance() == Distance.STREAM && !setup.hasStreams()) {
          throw new SettingException("distance", "this model has no streams; use straight");
        }
      }
    };
  }
}
