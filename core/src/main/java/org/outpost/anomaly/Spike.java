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

/** y becomes y ± size, independently for each reading with the given probability. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc("Moves single readings up or down, as a bubble or a voltage surge does.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class Spike implements AnomalyGenerator.Provider<Spike.Settings> {
  /** The keys of {@code spike}. */
  public record Settings(
      @Doc("The chance that a reading is a spike") @Default("0.01") @Range(min = 0, max = 1)
          double probability,
      @Doc("The height of a spike, in the readings' unit") @Default("5") @Positive double size,
      @Doc(Direction.DOC) @Default("either") Direction direction,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "spike";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    return new LevelShift()
        .create(
            new LevelShift.Settings(
                settings.probability(), 1, settings.size(), settings.direction(), settings.risk()));
  }
}
