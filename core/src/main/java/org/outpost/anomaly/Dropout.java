package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;

/** y becomes missing throughout an episode. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Loses the readings of an episode, as a flat battery or a broken link does. They count as"
        + " neither normal nor anomalous, and predictions do without them.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class Dropout implements AnomalyGenerator.Provider<Dropout.Settings> {
  /** The keys of {@code dropout}. */
  public record Settings(
      @Doc(Episodes.PROBABILITY) @Default("0.05") @Range(min = 0, max = 1) double probability,
      @Doc(Episodes.DURATION) @Default("1") @Range(min = 1, max = 1e9) double duration,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "dropout";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Episodes episodes = new Episodes(settings.probability(), settings.duration(), settings.risk());
    return sensor ->
        episodes.visit(
            sensor,
            (draw, from, to, age) -> {
              for (int time = from; time < to; time++) {
                sensor.drop(draw, time);
              }
            });
  }
}
