package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;

/**
 * One block of replayed readings, which a Gaussian field of the same shape predicts. For a search,
 * the errors come from the covariance, and from what faults and gaps changed.
 */
final class ReplayedField implements Field {
  private final RecordsModel model;
  private final Field plain;
  private final Field gaussian;
  private final Times times;
  private final double[] weights;
  private final boolean smooth;
  private final Map<Site, Series> readings = new HashMap<>();
  private final Map<Site, Series> clean = new HashMap<>();
  private @Nullable List<Series> everywhere;

  /**
   * The times that are replayed.
   *
   * @param each the number in a draw
   * @param draws their indices in the stretch
   * @param outages their indices in the record of outages
   * @param training the training set's indices in the whole history
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Times(Stretch stretch, int each, int[] draws, int[] outages, int[] training) {}

  ReplayedField(RecordsModel model, Field plain, Times times, double @Nullable [] given) {
    this.model = model;
    this.plain = plain;
    this.times = times;
    this.smooth = model.use() == RecordsModel.Use.SEARCH;
    this.weights =
        model
            .outages()
            .counted(
                given != null
                    ? given
                    : DoubleStream.generate(() -> 1).limit(model.targets().size()).toArray());
    this.gaussian =
        given == null && model.outages().absent().isEmpty() ? plain : plain.weighted(weights);
  }

  @Override
  public Observation observe(List<Site> sites) {
    return new View(List.copyOf(sites), gaussian.observe(sites), false);
  }

  @Override
  public Field weighted(double[] given) {
    return smooth ? new ReplayedField(model, plain, times, given) : Field.super.weighted(given);
  }

  private BitSet outages(int station) {
    return Stretch.among(model.outages().gaps().get(station), times.outages());
  }

  /** A station's readings as a target. Where the history has none, there is nothing to score. */
  private Series truth(int station) {
    BitSet missing =
        model.outages().absent().get(station)
            ? outages(station)
            : Stretch.among(times.stretch().gaps().get(station), times.draws());
    return times.stretch().series(station, times.draws(), times.each(), missing);
  }

  private final class View implements Observation, Predictor {
    private final List<Site> sites;
    private final Observation simulated;
    private final boolean scoresGaps;

    View(List<Site> sites, Observation simulated, boolean scoresGaps) {
      this.sites = sites;
      this.simulated = simulated;
      this.scoresGaps = scoresGaps;
    }

    @Override
    public BlockReadings readings() {
      return each(
          readings,
          station ->
              times.stretch().series(station, times.draws(), times.each(), outages(station)));
    }

    @Override
    public BlockReadings training() {
      int length = times.training().length;
      BlockReadings all =
          each(
              clean,
              station ->
                  model.estimate().past().series(station, times.training(), length, new BitSet(0)));
      return model.use() == RecordsModel.Use.FUTURE
          ? all.dated(model.estimate().lastDates(length))
          : all;
    }

    @Override
    public BlockReadings targets() {
      if (everywhere == null) {
        everywhere =
            IntStream.range(0, weights.length).mapToObj(ReplayedField.this::truth).toList();
      }
      List<Series> scored = new ArrayList<>(everywhere);
      for (Site site : sites) {
        Series own = everywhere.get(Station.indexOf(site));
        BitSet unscored = scoresGaps ? outages(Station.indexOf(site)) : new BitSet();
        unscored.flip(0, times.draws().length);
        unscored.or(own.missing());
        scored.set(Station.indexOf(site), new Series(times.each(), own.values(), unscored));
      }
      return new BlockReadings(scored);
    }

    @Override
    public Optional<Observation> withGaps() {
      return !scoresGaps && model.outages().exist()
          ? Optional.of(new View(sites, simulated, true))
          : Optional.empty();
    }

    @Override
    public Predictor predictor() {
      return this;
    }

    @Override
    public double[] meanSquaredErrors(double[][] values) {
      if (!smooth) {
        return Observation.super.meanSquaredErrors(values);
      }
      // The Gaussian field's own readings take the same changes. At a kept station the error is
      // just that change.
      BlockReadings truth = readings();
      double[][] changed = new double[values.length][];
      double[] unscored = new double[truth.draws()];
      double[] scored = new double[truth.draws()];
      Arrays.fill(scored, scoredShare());
      double[][] own = simulated.readings().values();
      for (int sensor = 0; sensor < values.length; sensor++) {
        changed[sensor] = own[sensor].clone();
        Series series = truth.series(sensor);
        double share = share(sites.get(sensor)) / times.each();
        for (int i = 0; i < changed[sensor].length; i++) {
          double change = values[sensor][i] - series.values()[i];
          if (change != 0) {
            changed[sensor][i] += change;
            if (scoresGaps && series.missing().get(i)) {
              scored[i / times.each()] += share;
            } else {
              unscored[i / times.each()] += share * change * change;
            }
          }
        }
      }
      double[] errors = simulated.meanSquaredErrors(changed);
      Arrays.setAll(
          errors,
          draw -> Math.max(1e-6 * errors[draw], errors[draw] - unscored[draw]) / scored[draw]);
      return errors;
    }

    @Override
    public double mean(int sensor, int time) {
      return simulated.predictor().mean(sensor, time);
    }

    /** A draw may be played backwards, so only real readings use the times beside them. */
    @Override
    public double[][] predict(double[][] values) {
      double[][] predicted = simulated.predictor().predict(values);
      return model.use() != RecordsModel.Use.FUTURE
          ? predicted
          : model
              .estimate()
              .adjacent(sites)
              .map(adjacent -> adjacent.add(predicted, values))
              .orElse(predicted);
    }

    @Override
    public void impute(double[][] values, BlockFlags flags) {
      simulated.predictor().impute(values, flags);
      if (model.use() == RecordsModel.Use.FUTURE) {
        OwnLevels.impute(simulated.predictor(), values, flags);
      }
    }

    @Override
    public Optional<double[][]> variances(BlockFlags flags) {
      return simulated.predictor().variances(flags);
    }

    @Override
    public OptionalDouble variance() {
      return OptionalDouble.of(simulated.predictor().variance().orElseThrow() / scoredShare());
    }

    private double share(Site site) {
      return weights[Station.indexOf(site)] / weights.length;
    }

    private double scoredShare() {
      return Math.max(1e-9, 1 - sites.stream().distinct().mapToDouble(this::share).sum());
    }

    /** The sensors that stay keep their series, and so the work that later steps did on them. */
    private BlockReadings each(Map<Site, Series> known, IntFunction<Series> make) {
      known.keySet().retainAll(new HashSet<>(sites));
      return new BlockReadings(
          sites.stream()
              .map(site -> known.computeIfAbsent(site, key -> make.apply(Station.indexOf(site))))
              .toList());
    }
  }
}
