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

/** y becomes y + N(0, sd²), independently for each reading of an episode. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc("Adds independent normal errors to the readings of an episode, as a loose contact does.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class ExtraNoise implements AnomalyGenerator.Provider<ExtraNoise.Settings> {
  /** The keys of {@code noise}. */
  public record Settings(
      @Doc(Episodes.PROBABILITY) @Default("0.002") @Range(min = 0, max = 1) double probability,
      @Doc(Episodes.DURATION) @Default("20") @Range(min = 1, max = 1e9) double duration,
      @Doc("The errors' standard deviation, in the readings' unit") @Default("3") @Positive
          double sd,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "noise";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Episodes episodes = new Episodes(settings.probability(), settings.duration(), settings.risk());
    return sensor ->
        episodes.visit(
            sensor,
            (draw, from, to, age) -> {
              for (int time = from; time < to; time++) {
                double error = settings.sd() * sensor.random().nextGaussian();
                sensor.set(draw, time, sensor.get(draw, time) + error);
              }
            });
  }
}
