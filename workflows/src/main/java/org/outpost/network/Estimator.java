package org.outpost.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.model.Block;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Outlook;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.engine.Dimensions;
import org.outpost.engine.Pipeline;
import org.outpost.engine.RealReadings;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.geodata.recording.Track;
import org.outpost.plugin.Kind;

/**
 * The steps of a draw on real readings: it detects, cleans, and estimates some places from some
 * stations. All its values are on the model's scale, less their shifts. One thread uses it at a
 * time.
 */
public final class Estimator {
  /** Estimates are the mean over so many draws of a model's prior. */
  private static final int PRIOR_DRAWS = 8;

  private final Runner runner;
  private final Pipeline steps;
  private final StationReadings measured;
  private final String where;
  private final Targets targets;
  private final Training training;
  private final Predictor predictor;

  /**
   * Readings after detection and cleaning.
   *
   * @param values a row for each sensor, with every gap filled
   * @param flags the detector's
   * @param unknown the readings that are missing, or that the cleaner has changed
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Cleaned(double[][] values, BlockFlags flags, BlockFlags unknown) {}

  /**
   * A model that predicts at some places.
   *
   * @param rows each place's index among its targets
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Targets(Model model, Optional<Outlook> outlook, int[] rows) {
    /**
     * Any model predicts at its own targets. A Gaussian one, and one with an outlook that allows
     * it, do so anywhere.
     */
    public static Targets of(Model model, List<Site> places, Supplier<InputException> otherwise) {
      if (model instanceof GaussianModel && model.outlook().isEmpty()) {
        return new Targets(
            model.forTargets(places).orElseThrow(),
            Optional.empty(),
            IntStream.range(0, places.size()).toArray());
      }
      Map<Object, Integer> indices = new HashMap<>();
      List<Site> own = model.targets();
      IntStream.range(0, own.size())
          .forEach(
              i ->
                  Stream.of(own.get(i), List.of(own.get(i).x(), own.get(i).y()))
                      .forEach(key -> indices.putIfAbsent(key, i)));
      List<Site> others = new ArrayList<>();
      int[] rows = new int[places.size()];
      for (int i = 0; i < rows.length; i++) {
        Site place = places.get(i);
        rows[i] =
            indices.getOrDefault(
                place,
                indices.getOrDefault(List.of(place.x(), place.y()), own.size() + others.size()));
        if (rows[i] >= own.size()) {
          others.add(place);
        }
      }
      return new Targets(
          model,
          others.isEmpty()
              ? model.outlook()
              : Optional.of(
                  model.outlook().flatMap(outlook -> outlook.at(others)).orElseThrow(otherwise)),
          rows);
    }

    /** What a place's mean has at a time, beyond the estimate. */
    public double shift(int place, double time) {
      return outlook.isEmpty()
          ? 0
          : outlook.get().shift(outlook.get().model().targets().get(rows[place]), time);
    }

    /** The number of predictors that an estimate is the mean of. */
    public int priorDraws() {
      return outlook.isPresent() ? 1 : PRIOR_DRAWS;
    }
  }

  public Estimator(
      Runner runner, NetworkInputs.Quantity quantity, List<Site> sensors, Targets targets) {
    Experiment experiment = quantity.experiment();
    this.runner = runner;
    this.measured = quantity.measured();
    this.targets = targets;
    this.steps = experiment.pipeline(experiment.configuration().keys().sensors());
    this.where = "on " + measured.recording().file();
    Setup usual = steps.setup();
    Setup setup =
        new Dimensions(
            sensors.size(),
            measured.slots(),
            usual.trainingLength(),
            usual.redrawsVariance(),
            usual.hasStreams());
    Model model =
        targets
            .outlook()
            .map(Outlook::model)
            .or(
                () ->
                    targets.model() instanceof GaussianModel
                        ? targets.model().smoothed()
                        : Optional.empty())
            .orElse(targets.model());
    Seed seed = experiment.seed().child("backtest").child("real");
    // The model gives the training set and the predictor. Its own readings are not used.
    List<Observation> seen =
        IntStream.range(0, targets.priorDraws())
            .mapToObj(
                draw ->
                    runner.call(
                        Kind.MODEL,
                        where,
                        () ->
                            model.simulate(new Block(setup, 1, seed.child(draw))).observe(sensors)))
            .toList();
    this.training =
        runner.call(
            Kind.MODEL,
            where,
            () ->
                new Training(
                    seen.get(0).training(),
                    new Layout(experiment.model().domain(), sensors),
                    seed.child(0).child("detector")));
    this.predictor =
        runner.call(
            Kind.MODEL,
            where,
            () ->
                seen.size() == 1
                    ? seen.get(0).predictor()
                    : new PriorMixture(seen.stream().map(Observation::predictor).toList()));
  }

  /**
   * Detects and cleans.
   *
   * @param tracks one for each sensor; their gaps are overwritten
   * @param checked whether the detector runs; if not, nothing is flagged
   */
  public Cleaned clean(List<Track> tracks, boolean checked) {
    RealReadings real =
        new RealReadings(
            training, tracks, measured.recording().timeline(), steps.setup().hasStreams());
    BlockFlags flags =
        checked
            ? runner.call(Kind.DETECTOR, where, () -> real.flag(steps.detector()))
            : BlockFlags.withNotes(real.readings());
    Cleaning cleaning =
        runner.call(Kind.CLEANER, where, () -> real.clean(steps.cleaner(), flags, predictor));
    double[][] values = runner.call(Kind.MODEL, where, () -> RealReadings.completed(cleaning));
    BlockFlags unknown = new BlockFlags(real.readings());
    for (int sensor = 0; sensor < values.length; sensor++) {
      Series given = real.readings().series(sensor);
      double[] row = values[sensor];
      unknown.sensor(sensor).or(given.missing());
      flags.sensor(sensor).stream()
          .filter(slot -> row[slot] != given.values()[slot])
          .forEach(unknown.sensor(sensor)::set);
    }
    return new Cleaned(values, flags, unknown);
  }

  /** A row of estimates for each place. */
  public double[][] predict(Cleaned cleaned) {
    return atPlaces(
        runner.call(Kind.MODEL, where, () -> RealReadings.predict(cleaned.values(), predictor)), 0);
  }

  /**
   * How much the intervals must be widened to hold these readings, unless the model has no
   * variances.
   */
  public Optional<Calibration> calibrate(Cleaned cleaned, Seed seed) {
    return runner.call(Kind.MODEL, where, () -> Calibration.of(predictor, cleaned, seed));
  }

  /** Half the width of each 95 % interval: a row for each sensor, and then one for each place. */
  public double[][] margins(Cleaned cleaned, Calibration calibration) {
    double[][] margins =
        runner.call(
            Kind.MODEL,
            where,
            () ->
                calibration.margins(
                    predictor.variances(cleaned.unknown()).orElseThrow(), cleaned.unknown()));
    int sensors = cleaned.values().length;
    return Stream.concat(
            Arrays.stream(margins, 0, sensors), Arrays.stream(atPlaces(margins, sensors)))
        .toArray(double[][]::new);
  }

  private double[][] atPlaces(double[][] rows, int first) {
    return Arrays.stream(targets.rows())
        .mapToObj(row -> rows[first + row])
        .toArray(double[][]::new);
  }
}
