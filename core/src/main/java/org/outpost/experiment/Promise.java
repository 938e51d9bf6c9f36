package org.outpost.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.outpost.api.Model;
import org.outpost.api.model.Outlook;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Design;
import org.outpost.engine.BlockView;
import org.outpost.engine.BlockViewer;

/**
 * The error that a design should have on later readings. It depends on none of them.
 *
 * @param rmse over all simulated periods
 * @param lower the ends of a 95 % interval for one period, with the model's own doubts
 * @param doubts each cause of that interval's width in words, with a standard deviation of the
 *     RMSE's logarithm
 */
public record Promise(double rmse, double lower, double upper, Map<String, Double> doubts) {
  /** A simulated period has about so many times. */
  private static final int PERIOD = 240;

  private static final double NORMAL = 1.96;

  /**
   * What a model does not know raises its error more often than it lowers it. The interval moves up
   * by this share of that doubt.
   */
  private static final double UPWARDS = 1.0 / 3;

  /**
   * Simulates periods with the experiment's faults and the model's outages.
   *
   * @param model the experiment's, or the same with other targets
   * @param scored the indices of the targets that count
   */
  public static Promise of(
      Runner runner, Experiment experiment, Model model, Design design, int[] scored) {
    BlockViewer viewing =
        new BlockViewer(
            model::simulate,
            Math.max(1, PERIOD / model.times()),
            experiment.seed().child("backtest").child("promise"),
            "in the promise");
    int periods = Math.max(100, Math.min(400, 100_000 / model.targets().size()));
    List<double[]> sums =
        runner.inParallel(periods, period -> sums(runner.view(viewing, design, period), scored));
    double rmse =
        Math.sqrt(
            sums.stream().mapToDouble(one -> one[0]).sum()
                / Math.max(1, sums.stream().mapToDouble(one -> one[1]).sum()));
    Percentile each = new Percentile();
    each.setData(
        DoubleStream.concat(
                DoubleStream.of(rmse),
                sums.stream()
                    .filter(one -> one[1] > 0)
                    .mapToDouble(one -> Math.sqrt(one[0] / one[1])))
            .toArray());
    double below = logRatio(rmse, each.evaluate(2.5));
    double above = logRatio(each.evaluate(97.5), rmse);
    Map<String, Double> doubts =
        new LinkedHashMap<>(model.outlook().map(Outlook::doubts).orElse(Map.of()));
    double more = NORMAL * Math.sqrt(doubts.values().stream().mapToDouble(sd -> sd * sd).sum());
    doubts.put("one period differs from the next", (below + above) / 2 / NORMAL);
    return new Promise(
        rmse,
        rmse * Math.exp(UPWARDS * more - Math.hypot(below, more)),
        rmse * Math.exp(UPWARDS * more + Math.hypot(above, more)),
        doubts);
  }

  /** The same at all the targets of a model that leaves its sensors' sites unscored. */
  public static Promise of(Runner runner, Experiment experiment, Design design) {
    return of(
        runner,
        experiment,
        experiment.model(),
        design,
        IntStream.range(0, experiment.model().targets().size()).toArray());
  }

  /** The sum of some promises, each times its weight. */
  public static Promise sum(List<Promise> all, double... weights) {
    ToDoubleFunction<ToDoubleFunction<Promise>> sum =
        part ->
            IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * part.applyAsDouble(all.get(i)))
                .sum();
    Map<String, Double> doubts = new LinkedHashMap<>();
    all.forEach(
        one ->
            one.doubts.forEach((cause, sd) -> doubts.merge(cause, sd / all.size(), Double::sum)));
    return new Promise(
        sum.applyAsDouble(Promise::rmse),
        sum.applyAsDouble(Promise::lower),
        sum.applyAsDouble(Promise::upper),
        doubts);
  }

  /** The cause of over half the interval's variance, if there is one among several. */
  public Optional<String> mainDoubt() {
    double all = doubts.values().stream().mapToDouble(sd -> sd * sd).sum();
    return doubts.entrySet().stream()
        .filter(doubt -> doubts.size() > 1 && doubt.getValue() * doubt.getValue() > all / 2)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static double logRatio(double larger, double smaller) {
    return larger > smaller ? Math.log(larger / Math.max(smaller, 1e-6 * larger)) : 0;
  }

  /** The sum of the squared errors, and their number. */
  private static double[] sums(BlockView view, int[] scored) {
    double[][] predicted = view.truth().predictor().predict(view.cleaned());
    BlockReadings truth = view.truth().targets();
    double[] sums = new double[2];
    for (int target : scored) {
      Series series = truth.series(target);
      for (int i = series.missing().nextClearBit(0);
          i < series.values().length;
          i = series.missing().nextClearBit(i + 1)) {
        double error = predicted[target][i] - series.values()[i];
        sums[0] += error * error;
        sums[1]++;
      }
    }
    return sums;
  }
}
