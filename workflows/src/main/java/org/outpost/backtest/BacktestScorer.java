package org.outpost.backtest;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ojalgo.array.operation.AXPY;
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
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Design;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.engine.BlockView;
import org.outpost.engine.BlockViewer;
import org.outpost.engine.Dimensions;
import org.outpost.engine.Pipeline;
import org.outpost.engine.RealReadings;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Names;
import org.outpost.plugin.Kind;

/** Puts real readings, and the model's own draws, through the experiment's detector and cleaner. */
final class BacktestScorer {
  /** Predictions are the mean over so many draws of a model's prior. */
  private static final int PRIOR_DRAWS = 8;

  /** A simulated period has about so many times. */
  private static final int PERIOD = 240;

  private final Runner runner;
  private final Experiment experiment;
  private final BacktestStations stations;
  private final StationReadings measured;
  private final Seed seed;
  private final Model simulated;
  private final Model predicting;
  private final int priorDraws;

  /** For each station, its index among the model's targets. */
  private final int[] targets;

  /**
   * What the model expects.
   *
   * @param rmse over all its simulated periods
   * @param lower the ends of the range that holds 95 % of the periods
   */
  record Promise(double rmse, double lower, double upper) {}

  BacktestScorer(
      Runner runner, Experiment experiment, BacktestStations stations, StationReadings measured) {
    this.runner = runner;
    this.experiment = experiment;
    this.stations = stations;
    this.measured = measured;
    this.seed = experiment.seed().child("backtest");
    Model model = experiment.model();
    // A Gaussian model predicts anywhere. Any other is asked only for its own targets.
    this.simulated =
        model instanceof GaussianModel ? model.forTargets(stations.sites()).orElse(model) : model;
    this.predicting =
        model
            .outlook()
            .map(Outlook::model)
            .or(() -> model instanceof GaussianModel ? simulated.smoothed() : Optional.empty())
            .orElse(simulated);
    this.priorDraws = model.outlook().isPresent() ? 1 : PRIOR_DRAWS;
    this.targets = IntStream.range(0, stations.sites().size()).map(this::target).toArray();
  }

  /** How a design's predictions miss the real readings. */
  PredictionErrors errors(Design design) {
    return errors(design, measured.at(design), true, flags -> {});
  }

  /**
   * The same from other readings at its sites.
   *
   * @param checked whether the detector runs; if not, nothing is flagged
   * @param seen is shown the flags, once for each draw of the prior
   */
  PredictionErrors errors(
      Design design, List<Track> tracks, boolean checked, Consumer<BlockFlags> seen) {
    Pipeline steps = experiment.pipeline(design.size());
    String where = "on " + measured.recording().file();
    double[][] mean = new double[targets.length][measured.slots()];
    long flagged = 0;
    for (int draw = 0; draw < priorDraws; draw++) {
      Setup usual = steps.setup();
      Setup setup =
          new Dimensions(
              usual.sensors(),
              measured.slots(),
              usual.trainingLength(),
              usual.redrawsVariance(),
              usual.hasStreams());
      Block block = new Block(setup, 1, seed.child("real").child(draw));
      // The model gives the training set and the predictor. Its own readings are not used.
      Observation model =
          runner.call(Kind.MODEL, where, () -> predicting.simulate(block).observe(design.sites()));
      Layout layout = new Layout(experiment.model().domain(), design.sites());
      Training training =
          runner.call(
              Kind.MODEL,
              where,
              () -> new Training(model.training(), layout, block.seed().child("detector")));
      Predictor predictor = runner.call(Kind.MODEL, where, model::predictor);
      RealReadings real =
          new RealReadings(training, tracks, measured.recording().timeline(), usual.hasStreams());
      BlockFlags flags =
          checked
              ? runner.call(Kind.DETECTOR, where, () -> real.flag(steps.detector()))
              : BlockFlags.withNotes(real.readings());
      seen.accept(flags);
      Cleaning cleaned =
          runner.call(Kind.CLEANER, where, () -> real.clean(steps.cleaner(), flags, predictor));
      double[][] predicted =
          runner.call(Kind.MODEL, where, () -> RealReadings.predict(cleaned, predictor));
      for (int station = 0; station < mean.length; station++) {
        AXPY.invoke(mean[station], 1.0 / priorDraws, predicted[targets[station]]);
      }
      flagged +=
          IntStream.range(0, design.size()).mapToLong(i -> flags.sensor(i).cardinality()).sum();
    }
    return new PredictionErrors(
        measured, stations.kept(design), mean, Math.round((double) flagged / priorDraws));
  }

  /** The readings that {@link #errors} puts through the detector. */
  long readings(Design design) {
    return (long) design.size() * measured.slots() * priorDraws;
  }

  /** It depends on no real reading. */
  Promise promise(Design design) {
    BlockViewer viewing =
        new BlockViewer(
            simulated::simulate,
            Math.max(1, PERIOD / simulated.times()),
            seed.child("promise"),
            "in the promise");
    boolean[] kept = stations.kept(design);
    int periods = Math.max(100, Math.min(400, 100_000 / targets.length));
    List<double[]> sums =
        runner.inParallel(periods, period -> sums(runner.view(viewing, design, period), kept));
    double rmse =
        Math.sqrt(
            sums.stream().mapToDouble(one -> one[0]).sum()
                / sums.stream().mapToDouble(one -> one[1]).sum());
    Percentile each = new Percentile();
    each.setData(
        sums.stream()
            .filter(one -> one[1] > 0)
            .mapToDouble(one -> Math.sqrt(one[0] / one[1]))
            .toArray());
    return new Promise(
        rmse, Math.min(rmse, each.evaluate(2.5)), Math.max(rmse, each.evaluate(97.5)));
  }

  /** The sum of the squared errors at the stations that are not kept, and their number. */
  private double[] sums(BlockView view, boolean[] kept) {
    double[][] predicted = view.truth().predictor().predict(view.cleaned());
    BlockReadings truth = view.truth().targets();
    double[] sums = new double[2];
    for (int station = 0; station < kept.length; station++) {
      Series series = truth.series(targets[station]);
      for (int i = 0; i < series.values().length && !kept[station]; i++) {
        if (!series.missing().get(i)) {
          double error = predicted[targets[station]][i] - series.values()[i];
          sums[0] += error * error;
          sums[1]++;
        }
      }
    }
    return sums;
  }

  private int target(int station) {
    Site site = stations.sites().get(station);
    List<Site> all = simulated.targets();
    return IntStream.concat(
            IntStream.range(0, all.size()).filter(i -> all.get(i).equals(site)),
            IntStream.range(0, all.size())
                .filter(i -> all.get(i).x() == site.x() && all.get(i).y() == site.y()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s: the model does not predict at station %s. Add it to the model's targets, or leave it out of the stations."
                        .formatted(
                            measured.recording().file(),
                            Names.quote(stations.names().get(station)))));
  }
}
