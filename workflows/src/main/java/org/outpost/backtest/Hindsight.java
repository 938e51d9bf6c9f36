package org.outpost.backtest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ojalgo.array.operation.AXPY;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Outlook;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.engine.BlockView;
import org.outpost.engine.Viewing;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.geodata.text.Names;

/** Puts real readings, and the model's own draws, through the experiment's detector and cleaner. */
final class Hindsight {
  /** Predictions are the mean over so many draws of a model's prior. */
  private static final int PRIOR_DRAWS = 8;

  /** A simulated period has about so many times. */
  private static final int PERIOD = 240;

  private final Runner runner;
  private final Register register;
  private final Measured measured;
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

  Hindsight(Runner runner, Experiment experiment, Register register, Measured measured) {
    this.runner = runner;
    this.register = register;
    this.measured = measured;
    this.seed = experiment.seed().child("backtest");
    Model model = experiment.model();
    // A Gaussian model predicts anywhere. Any other is asked only for its own targets.
    this.simulated =
        model instanceof GaussianModel ? model.forTargets(register.sites()).orElse(model) : model;
    this.predicting =
        model
            .outlook()
            .map(Outlook::model)
            .or(() -> model instanceof GaussianModel ? simulated.smoothed() : Optional.empty())
            .orElse(simulated);
    this.priorDraws = model.outlook().isPresent() ? 1 : PRIOR_DRAWS;
    this.targets = IntStream.range(0, register.sites().size()).map(this::target).toArray();
  }

  /** How a design's predictions miss the real readings. */
  Misses misses(Design design) {
    Viewing viewing =
        new Viewing(
            block -> sites -> real(predicting.simulate(block).observe(sites), sites),
            OptionalInt.of(measured.slots()),
            1,
            seed.child("real"),
            "on " + measured.recording().file());
    double[][] mean = new double[targets.length][measured.slots()];
    long flagged = 0;
    for (int draw = 0; draw < priorDraws; draw++) {
      BlockView view = runner.view(viewing, design, draw);
      double[][] predicted = view.truth().predictor().predict(view.cleaned());
      for (int station = 0; station < mean.length; station++) {
        AXPY.invoke(mean[station], 1.0 / priorDraws, predicted[targets[station]]);
      }
      flagged +=
          IntStream.range(0, design.size())
              .mapToLong(i -> view.flags().sensor(i).cardinality())
              .sum();
    }
    return new Misses(
        measured, register.kept(design), mean, Math.round((double) flagged / priorDraws));
  }

  /** It depends on no real reading. */
  Promise promise(Design design) {
    Viewing viewing =
        new Viewing(
            simulated::simulate,
            OptionalInt.empty(),
            Math.max(1, PERIOD / simulated.times()),
            seed.child("promise"),
            "in the promise");
    boolean[] kept = register.kept(design);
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

  /** The model's training and predictor, with the real readings in place of its own. */
  private Observation real(Observation model, List<Site> sites) {
    BlockReadings readings =
        new BlockReadings(
            sites.stream().map(site -> measured.series(register.sites().indexOf(site))).toList());
    BitSet unread = new BitSet();
    unread.set(0, measured.slots());
    Series[] all = new Series[simulated.targets().size()];
    Arrays.fill(all, new Series(measured.slots(), new double[measured.slots()], unread));
    IntStream.range(0, targets.length)
        .forEach(station -> all[targets[station]] = measured.series(station));
    return new Real(readings, model.training(), new BlockReadings(List.of(all)), model.predictor());
  }

  private record Real(
      BlockReadings readings, BlockReadings training, BlockReadings targets, Predictor predictor)
      implements Observation {}

  private int target(int station) {
    Site site = register.sites().get(station);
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
                            Names.quote(register.names().get(station)))));
  }
}
