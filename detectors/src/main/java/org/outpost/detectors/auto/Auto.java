package org.outpost.detectors.auto;

import com.google.auto.service.AutoService;
import java.util.Map;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.detectors.quality.QualityControl;

/**
 * Each reading is expected from its sensor's mean and cycles, and from its neighbours. Offsets and
 * drifts are fitted to the errors in windows of every length, and each fit is held against its own
 * spread in training. Stillness and noise are sought in the readings themselves. {@link Judge} says
 * what counts as a fault, and {@link Inspection} whose it is.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "Holds each sensor against its neighbours and its own past, over windows of every length. It"
        + " finds spikes, offsets, drift, stuck readings and noise, and sizes them. It needs no"
        + " settings.")
@Cite(
    value =
        "Menne and Williams (2009), Homogenization of temperature series via pairwise comparisons",
    doi = "10.1175/2008JCLI2263.1")
public final class Auto implements AnomalyDetector.Provider<Auto.Settings> {
  /** The keys of {@code auto}. */
  public record Settings(
      @Doc(QualityControl.THRESHOLD) @Default("1") @Positive double threshold,
      @Doc(QualityControl.LIMITS) @Default("{}") Map<String, QualityControl.SensorLimits> limits) {}

  @Override
  public String id() {
    return "auto";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new Checker(settings, false);
  }

  /** Real readings differ only in that a limit must name one of their sensors. */
  private record Checker(Settings settings, boolean real) implements AnomalyDetector {
    @Override
    public AnomalyDetector forRealReadings(Setup setup) {
      return new Checker(settings, true);
    }

    @Override
    public double cost() {
      return 3;
    }

    @Override
    public Trained train(Training training) {
      Network network =
          new Network(training, QualityControl.bySensor(settings.limits(), training, real));
      return (readings, flags) ->
          new Inspection(network, readings, settings.threshold()).run(flags);
    }
  }
}
