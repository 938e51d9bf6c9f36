package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;

/** One block of replayed readings, which a Gaussian field of the same shape predicts. */
final class ReplayedField implements Field {
  private final Field gaussian;
  private final Source draws;
  private final Source training;
  private final double @Nullable [] trainingDates;
  private final boolean smooth;
  private final Map<Site, Series> readings = new HashMap<>();
  private final Map<Site, Series> clean = new HashMap<>();
  private double @Nullable [] weights;
  private @Nullable List<Series> everywhere;

  /** Some times of a stretch, as draws of so many each. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Source(Stretch stretch, int[] indices, int times) {
    Series at(int station, boolean withGaps) {
      return stretch.series(station, indices, times, withGaps);
    }
  }

  /** A smooth field has its errors from the covariance, and from what faults and gaps changed. */
  ReplayedField(
      Field gaussian,
      Source draws,
      Source training,
      double @Nullable [] trainingDates,
      boolean smooth) {
    this.trainingDates = trainingDates;
    this.gaussian = gaussian;
    this.draws = draws;
    this.training = training;
    this.smooth = smooth;
  }

  @Override
  public Observation observe(List<Site> sites) {
    return new View(List.copyOf(sites), gaussian.observe(sites));
  }

  @Override
  public Field weighted(double[] given) {
    if (!smooth) {
      return Field.super.weighted(given);
    }
    ReplayedField field =
        new ReplayedField(gaussian.weighted(given), draws, training, trainingDates, true);
    field.weights = given;
    return field;
  }

  private static int index(Site site) {
    return ((Station) site).index();
  }

  private final class View implements Observation, Predictor {
    private final List<Site> sites;
    private final Observation model;

    View(List<Site> sites, Observation model) {
      this.sites = sites;
      this.model = model;
    }

    @Override
    public BlockReadings readings() {
      return each(readings, site -> draws.at(index(site), true));
    }

    @Override
    public BlockReadings training() {
      BlockReadings all = each(clean, site -> training.at(index(site), false));
      return trainingDates == null ? all : all.dated(trainingDates);
    }

    @Override
    public BlockReadings targets() {
      if (everywhere == null) {
        everywhere =
            IntStream.range(0, stations()).mapToObj(station -> draws.at(station, true)).toList();
      }
      List<Series> scored = new ArrayList<>(everywhere);
      BitSet all = new BitSet();
      all.set(0, draws.indices().length);
      sites.forEach(
          site ->
              scored.set(
                  index(site), new Series(draws.times(), scored.get(index(site)).values(), all)));
      return new BlockReadings(scored);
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
      double[][] truth = readings().values();
      double[][] changed = new double[values.length][];
      double[] kept = new double[draws.indices().length / draws.times()];
      double[][] simulated = model.readings().values();
      for (int sensor = 0; sensor < values.length; sensor++) {
        changed[sensor] = simulated[sensor].clone();
        double share = share(sites.get(sensor)) / draws.times();
        for (int i = 0; i < truth[sensor].length; i++) {
          double change = values[sensor][i] - truth[sensor][i];
          if (change != 0) {
            changed[sensor][i] += change;
            kept[i / draws.times()] += share * change * change;
          }
        }
      }
      double[] errors = model.meanSquaredErrors(changed);
      double scored = scoredShare();
      Arrays.setAll(
          errors, draw -> Math.max(1e-6 * errors[draw], errors[draw] - kept[draw]) / scored);
      return errors;
    }

    @Override
    public double mean(int sensor, int time) {
      return model.predictor().mean(sensor, time);
    }

    @Override
    public double[][] predict(double[][] values) {
      return model.predictor().predict(values);
    }

    @Override
    public void impute(double[][] values, BlockFlags flags) {
      model.predictor().impute(values, flags);
    }

    @Override
    public OptionalDouble variance() {
      return OptionalDouble.of(model.predictor().variance().orElseThrow() / scoredShare());
    }

    private int stations() {
      return draws.stretch().levels().length;
    }

    private double share(Site site) {
      return (weights == null ? 1 : weights[index(site)]) / stations();
    }

    private double scoredShare() {
      return Math.max(1e-9, 1 - sites.stream().distinct().mapToDouble(this::share).sum());
    }

    /** The sensors that stay keep their series, and so the work that later steps did on them. */
    private BlockReadings each(Map<Site, Series> known, Function<Site, Series> make) {
      known.keySet().retainAll(new HashSet<>(sites));
      return new BlockReadings(
          sites.stream().map(site -> known.computeIfAbsent(site, make)).toList());
    }
  }
}
