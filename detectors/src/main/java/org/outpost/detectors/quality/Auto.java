package org.outpost.detectors.quality;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.detectors.residual.Residual;

/**
 * Quality control in company. A sensor's departure a(t) from its own moving median is predicted
 * from those of up to three neighbours, each at its best lag, and the score is min(|a|, |a −
 * prediction|) over a limit that follows both training and the errors around t. Short simulated
 * draws have no moving median, so there the check is that of {@code residual}.
 */
@AutoService(AnomalyDetector.Provider.class)
@Doc(
    "The tests of quality-control, with a check against the neighbours that allows for lags,"
        + " cycles, heavy tails and slow change. A rise that several sensors see is no fault. It"
        + " needs no settings.")
@Cite(value = QualityControl.SOURCE, doi = QualityControl.DOI)
public final class Auto implements AnomalyDetector.Provider<Auto.Settings> {
  /** Draws without dates count as records from this length on. */
  private static final int RECORD = 200;

  private static final double RESIDUAL_THRESHOLD = 4;
  private static final int SHORTEST_TRAINING = 5;

  /** The shares of the time that learning takes on a large record, for the progress bar. */
  private static final double OWN_TESTS = 0.12;

  private static final double PEERS = 0.7;

  /** The keys of {@code auto}. */
  public record Settings(@Doc(QualityControl.THRESHOLD) @Default("1") @Positive double threshold) {}

  @Override
  public String id() {
    return "auto";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new Checker(settings.threshold(), false);
  }

  private record Checker(double threshold, boolean real) implements AnomalyDetector {
    @Override
    public AnomalyDetector forRealReadings(Setup setup) {
      return new Checker(threshold, true);
    }

    @Override
    public Trained train(Training training) {
      return new Watch(training, threshold, real);
    }
  }

  private static final class Watch implements AnomalyDetector.Trained {
    private final Training training;
    private final double threshold;
    private final boolean real;
    private final List<SensorTests> tests = new ArrayList<>();
    private @Nullable Peers peers;
    private AnomalyDetector.@Nullable Trained residual;

    Watch(Training training, double threshold, boolean real) {
      this.training = training;
      this.threshold = threshold;
      this.real = real;
      for (int sensor = 0; sensor < training.sensors(); sensor++) {
        tests.add(
            new SensorTests(
                training,
                sensor,
                QualityControl.SensorLimits.NONE,
                EnumSet.allOf(QualityControl.Check.class),
                true));
        training.progress(OWN_TESTS * (sensor + 1) / training.sensors());
      }
    }

    @Override
    public void flag(Readings readings, Flags flags) {
      if (real || readings.times() >= RECORD) {
        peers =
            peers == null
                ? new Peers(
                    training.readings(), share -> training.progress(OWN_TESTS + PEERS * share))
                : peers;
        NeighbourActivity activity = new NeighbourActivity(readings, tests);
        Peers.Scores apart = peers.score(readings);
        for (int sensor = 0; sensor < tests.size(); sensor++) {
          Trace trace = Trace.of(readings, sensor);
          Verdicts verdicts =
              tests
                  .get(sensor)
                  .run(trace, activity.steps(sensor), activity.among(peers.of(sensor)));
          apart.raise(sensor, trace, verdicts);
          verdicts.write(flags, sensor, threshold);
          training.progress(
              1 - (1 - OWN_TESTS - PEERS) * (tests.size() - sensor - 1) / tests.size());
        }
        return;
      }
      if (training.readings().times() >= SHORTEST_TRAINING) {
        residual =
            residual == null
                ? new Residual()
                    .create(new Residual.Settings(RESIDUAL_THRESHOLD * threshold))
                    .train(training)
                : residual;
        residual.flag(readings, flags);
      }
      for (int sensor = 0; sensor < tests.size() && readings.times() > 2; sensor++) {
        tests.get(sensor).run(Trace.of(readings, sensor)).write(flags, sensor, threshold);
      }
    }
  }
}
