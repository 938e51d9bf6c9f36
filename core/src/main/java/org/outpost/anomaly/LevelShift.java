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

/** y becomes y ± size throughout an episode, with one sign for the episode. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Adds one offset to all the readings of an episode, as a knocked or badly calibrated sensor"
        + " does.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class LevelShift implements AnomalyGenerator.Provider<LevelShift.Settings> {
  /** The keys of {@code level-shift}. */
  public record Settings(
      @Doc(Episodes.PROBABILITY) @Default("0.002") @Range(min = 0, max = 1) double probability,
      @Doc(Episodes.DURATION) @Default("20") @Range(min = 1, max = 1e9) double duration,
      @Doc("The offset, in the readings' unit") @Default("3") @Positive double size,
      @Doc(Direction.DOC) @Default("either") Direction direction,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "level-shift";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Episodes episodes = new Episodes(settings.probability(), settings.duration(), settings.risk());
    return sensor ->
        episodes.visit(
            sensor,
            (draw, from, to, age) -> {
              double offset = settings.size() * settings.direction().sign(sensor.random());
              for (int time = from; time < to; time++) {
                sensor.set(draw, time, sensor.get(draw, time) + offset);
              }
            });
  }
}
