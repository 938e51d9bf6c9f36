package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;

/** y becomes y ± k rate at the kth reading of an episode, with one sign for the episode. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Adds an error that grows steadily until the episode ends, as fouling does until a sensor is"
        + " cleaned.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class Drift implements AnomalyGenerator.Provider<Drift.Settings> {
  /** The keys of {@code drift}. */
  public record Settings(
      @Doc(Episodes.PROBABILITY) @Default("0.001") @Range(min = 0, max = 1) double probability,
      @Doc(Episodes.DURATION) @Default("50") @Range(min = 1, max = 1e9) double duration,
      @Doc("What the error gains with each reading, in the readings' unit")
          @Default("0.1")
          @Positive
          double rate,
      @Doc(Direction.DOC) @Default("either") Direction direction,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "drift";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Episodes episodes = new Episodes(settings.probability(), settings.duration(), settings.risk());
    return sensor ->
        episodes.visit(
            sensor,
            (draw, from, to, age) -> {
              double rate = settings.rate() * settings.direction().sign(sensor.random());
              for (int time = from; time < to; time++) {
                double error = rate * (double) (age + time - from + 1);
                sensor.set(draw, time, sensor.get(draw, time) + error);
              }
            });
  }
}
