package org.outpost.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Stations whose draws replay their history. */
record RecordsModel(HistoryEstimate estimate, int times, LayerInputs inputs, Use use)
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
    HistoryEstimate.Part part = estimate.part(random);
    int length = part.stretch().length();
    int each = block.setup().times();
    int[] indices = new int[block.draws() * each];
    for (int start = 0; start < indices.length; start += each) {
      long first = (long) random.nextInt(length) - each / 2;
      for (int time = 0; time < each; time++) {
        indices[start + time] = Stretch.reflected(first + time, length);
      }
    }
    int[] known = use == Use.FUTURE ? Folds.all(estimate.past().length()) : part.fold().past();
    int[] training = new int[block.setup().trainingLength()];
    Arrays.setAll(
        training,
        i -> known[Stretch.reflected((long) known.length - training.length + i, known.length)]);
    StationMoments moments = use == Use.REPLAY ? part.moments() : estimate.whole();
    return new ReplayedField(
        moments.smoothed().orElseThrow().simulate(block),
        new ReplayedField.Source(part.stretch(), indices, each),
        new ReplayedField.Source(estimate.past(), training, training.length),
        use == Use.FUTURE ? estimate.lastDates(training.length) : null,
        use == Use.SEARCH);
  }

  @Override
  public long fieldBytes(Setup setup, int draws) {
    long gaussian = estimate.whole().smoothed().orElseThrow().fieldBytes(setup, draws);
    long rows = 2L * setup.sensors() + (use == Use.SEARCH ? 0 : 2L * targets().size());
    return gaussian + Double.BYTES * rows * draws * times;
  }

  @Override
  public Optional<ExpectedError> expectedError(
      Setup setup, List<Site> sites, double[] weights, int priorPoints) {
    return estimate.whole().expectedError(setup, sites, weights, 1);
  }

  @Override
  public Optional<SensorLaw> law(Block block, List<Site> sites) {
    return estimate.whole().law(block, sites);
  }

  @Override
  public Optional<Model> smoothed() {
    return Optional.of(new RecordsModel(estimate, times, inputs, Use.SEARCH));
  }

  @Override
  public Optional<Outlook> outlook() {
    return Optional.of(estimate.outlook(new RecordsModel(estimate, times, inputs, Use.FUTURE)));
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
