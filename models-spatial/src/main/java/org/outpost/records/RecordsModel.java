package org.outpost.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.Field;
import org.outpost.api.model.Outlook;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.LayerInputs;

/**
 * Stations whose draws replay their history of one quantity.
 *
 * @param name the quantity's, or no text
 */
record RecordsModel(
    String name, HistoryEstimate estimate, Outages outages, int times, LayerInputs inputs, Use use)
    implements Model {
  /** What the draws are for. */
  enum Use {
    /** Figures to report: each stretch is predicted with an estimate that has not seen it. */
    REPLAY,
    /** A search, which would fit the noise of the history if it saw the replayed errors. */
    SEARCH,
    /** Later readings, for which the whole history is known. */
    FUTURE
  }

  RecordsModel with(Use other) {
    return new RecordsModel(name, estimate, outages, times, inputs, other);
  }

  @Override
  public void check(Setup setup) {
    if (setup.sensors() >= targets().size()) {
      throw new SettingException(
          "stations",
          "%d sensors leave none of the %d stations to predict; ask for fewer sensors"
              .formatted(setup.sensors(), targets().size()));
    }
    if (setup.redrawsVariance()) {
      throw new SettingException(
          "type", "records has no prior to draw from; use 'training.parameters: shared'");
    }
  }

  @Override
  public Domain domain() {
    return estimate.stations();
  }

  @Override
  public List<Site> targets() {
    return domain().candidates();
  }

  @Override
  public Field simulate(Block block) {
    RandomGenerator random = block.seed().child("stretches").generator();
    HistoryEstimate.Part part = use == Use.FUTURE ? null : estimate.part(random);
    Stretch stretch = part == null ? estimate.past() : part.stretch();
    int each = block.setup().times();
    int[] known = part == null ? Folds.all(stretch.length()) : part.fold().past();
    int[] training = new int[block.setup().trainingLength()];
    Arrays.setAll(
        training,
        i -> known[Stretch.reflected((long) known.length - training.length + i, known.length)]);
    StationMoments moments = part != null && use == Use.REPLAY ? part.moments() : estimate.whole();
    return new ReplayedField(
        this,
        moments.smoothed().orElseThrow().simulate(block),
        new ReplayedField.Times(
            stretch,
            each,
            Stretch.windows(random, stretch.length(), block.draws(), each),
            Stretch.windows(
                block.seed().child("outages").generator(), outages.length(), block.draws(), each),
            training),
        null);
  }

  @Override
  public long fieldBytes(Setup setup, int draws) {
    long gaussian = estimate.whole().smoothed().orElseThrow().fieldBytes(setup, draws);
    long rows = 2L * setup.sensors() + (use == Use.SEARCH ? 0 : 2L * targets().size());
    return gaussian + Double.BYTES * rows * draws * times;
  }

  /** It knows nothing of outages, but for the stations that give no reading at all. */
  @Override
  public Optional<ExpectedError> expectedError(
      Setup setup, List<Site> sites, double[] weights, int priorPoints) {
    ExpectedError all =
        estimate.whole().expectedError(setup, sites, outages.counted(weights), 1).orElseThrow();
    IntPredicate useless = site -> outages.isUseless(Station.indexOf(sites.get(site)));
    return Optional.of(
        new ExpectedError() {
          @Override
          public double value() {
            return all.value();
          }

          @Override
          public double[] ifAdded() {
            double[] values = all.ifAdded();
            double now = all.value();
            Arrays.setAll(values, site -> useless.test(site) ? now : values[site]);
            return values;
          }

          @Override
          public void add(int site) {
            if (!useless.test(site)) {
              all.add(site);
            }
          }

          @Override
          public void remove(int site) {
            if (!useless.test(site)) {
              all.remove(site);
            }
          }
        });
  }

  @Override
  public Optional<SensorLaw> law(Block block, List<Site> sites) {
    return estimate.whole().law(block, sites);
  }

  @Override
  public Optional<Model> smoothed() {
    return Optional.of(with(Use.SEARCH));
  }

  @Override
  public Optional<Outlook> outlook() {
    return Optional.of(new RecordsOutlook(with(Use.FUTURE), Optional.empty()));
  }

  @Override
  public Map<String, Object> describe() {
    return Map.of("history", estimate.facts());
  }

  @Override
  public List<String> notes() {
    return inputs.notes();
  }

  @Override
  public List<String> warnings() {
    return inputs.warnings();
  }
}
