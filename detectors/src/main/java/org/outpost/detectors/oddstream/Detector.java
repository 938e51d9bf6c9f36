package org.outpost.detectors.oddstream;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.SettingException;

/** Oddstream with its settings: refuses shapes of data that cannot work, and trains. */
final class Detector implements AnomalyDetector {
  /** Fewer points have no covariance in a plane. */
  static final int MIN_TRAINING_WINDOWS = 3;

  /** Long enough for steady features, and short enough to say when something went wrong. */
  private static final int REAL_WINDOW = 100;

  private final Oddstream.Settings settings;

  /** By length. An entry depends on its key alone, so sharing it cannot change a result. */
  private final Map<Integer, Windows> windows = new ConcurrentHashMap<>();

  Detector(Oddstream.Settings settings) {
    this.settings = settings;
  }

  @Override
  public AnomalyDetector forRealReadings(Setup setup) {
    if (settings.window() != null) {
      return this;
    }
    if (setup.times() < Features.MIN_WINDOW) {
      throw new SettingException(
          "",
          "oddstream needs at least %d times, and there are %d. Give it more readings, or choose another detector"
              .formatted(Features.MIN_WINDOW, setup.times()));
    }
    int longest =
        Math.min(setup.times(), setup.trainingLength() / windowsPerSensor(setup.sensors()));
    int window = Math.max(Features.MIN_WINDOW, Math.min(REAL_WINDOW, longest));
    return new Detector(
        new Oddstream.Settings(
            window,
            settings.step(),
            settings.trials(),
            settings.falseAlarmRate(),
            settings.pca(),
            settings.threshold(),
            settings.conceptDrift(),
            settings.driftLevel()));
  }

  /**
   * A window's features are kept while its sensor stays, and the rest is done once for a window.
   */
  @Override
  public double cost() {
    return 0.25;
  }

  @Override
  public void check(Setup setup) {
    int length = Objects.requireNonNullElse(settings.window(), setup.times());
    checkWindow(Math.min(length, setup.times()));
    Windows.checkFits(length, setup.times());
    checkTraining(length, setup.sensors(), setup.trainingLength());
  }

  @Override
  public Trained train(Training training) {
    Integer length = settings.window();
    return length == null
        ? new WholeDraws(times -> train(training, times))
        : train(training, length);
  }

  private Trained train(Training training, int length) {
    checkWindow(length);
    checkTraining(length, training.sensors(), training.readings().times());
    int step = Objects.requireNonNullElse(settings.step(), length);
    Windows cut = windows.computeIfAbsent(length, key -> new Windows(key, step));
    Boundary boundary =
        Boundary.fit(cut.trainingFeatures(training), training.sensors(), settings, training.seed());
    return settings.conceptDrift()
        ? new Adapting(cut, boundary, settings, training.seed().child("drift"))
        : new Monitor(cut, boundary);
  }

  private static void checkWindow(int length) {
    if (length < Features.MIN_WINDOW) {
      throw new SettingException(
          "",
          "oddstream needs at least %d times per window; this model has %d. Raise the model's times, or choose another detector"
              .formatted(Features.MIN_WINDOW, length));
    }
  }

  private void checkTraining(int length, int sensors, int trainingLength) {
    int perSensor = windowsPerSensor(sensors);
    if (trainingLength / length < perSensor) {
      throw new SettingException(
          "window",
          "oddstream trains on at least %d windows in all, and one from each sensor; with %d sensor(s) and windows of %d that takes %d training readings, but there are %d. Lengthen the training set, or shorten the window"
              .formatted(
                  MIN_TRAINING_WINDOWS,
                  sensors,
                  length,
                  (long) perSensor * length,
                  trainingLength));
    }
    if (sensors < 2 && settings.threshold() == Oddstream.Threshold.ASYMPTOTIC) {
      throw new SettingException(
          "threshold",
          "the asymptotic threshold needs at least 2 sensors; with 1, set threshold to fitted");
    }
  }

  private static int windowsPerSensor(int sensors) {
    return (MIN_TRAINING_WINDOWS + sensors - 1) / sensors;
  }
}
