package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Setup;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;

/** y(t) becomes y(s − 1), or the given value, throughout an episode that starts at time s. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Repeats the last reading, or a given value, through an episode, as a jammed or buried sensor"
        + " does.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class Stuck implements AnomalyGenerator.Provider<Stuck.Settings> {
  /** The keys of {@code stuck}. */
  public record Settings(
      @Doc(Episodes.PROBABILITY) @Default("0.002") @Range(min = 0, max = 1) double probability,
      @Doc(Episodes.DURATION) @Default("20") @Range(min = 1, max = 1e9) double duration,
      @Doc("The value that the sensor sticks at; by default its reading before the episode")
          @Nullable Double value,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "stuck";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Episodes episodes = new Episodes(settings.probability(), settings.duration(), settings.risk());
    Double value = settings.value();
    return new AnomalyGenerator() {
      @Override
      public void contaminate(Contamination sensor) {
        episodes.visit(
            sensor,
            (draw, from, to, age) -> {
              // Nothing is known from before a draw, so its first reading is the one that is held.
              int first = value == null ? Math.max(1, from) : from;
              double held = value == null ? sensor.get(draw, first - 1) : value;
              for (int time = first; time < to; time++) {
                sensor.set(draw, time, held);
              }
            });
      }

      @Override
      public void check(Setup setup) {
        if (value == null && setup.times() < 2) {
          throw new SettingException(
              "value",
              "stuck repeats an earlier reading, but this model has 1 time. Raise the model's"
                  + " times, or give the value to stick at");
        }
      }
    };
  }
}
