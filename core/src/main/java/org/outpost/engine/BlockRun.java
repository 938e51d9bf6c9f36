package org.outpost.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Quantiles;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;

/** One block of draws, on which designs are scored in turn. One thread uses it at a time. */
final class BlockRun {
  private final Pipeline steps;
  private final Function<Block, Field> fields;
  private final Block block;
  private final String where;
  private final boolean gathers;
  private final Seed anomalySeed;
  private final Seed detectorSeed;
  private final List<Faulty> faulty = new ArrayList<>();
  private @Nullable Field field;

  /** The step that is running, to blame if it fails. */
  private Kind running = Kind.MODEL;

  /**
   * One sensor's contaminated readings, kept for as long as its site and its true values stay the
   * same.
   */
  private record Faulty(
      Series truth, Series readings, BitSet cases, int anomalies, Contamination source) {}

  BlockRun(Pipeline steps, Function<Block, Field> fields, Block block, String where) {
    this.steps = steps;
    this.fields = fields;
    this.block = block;
    this.where = where;
    this.gathers = steps.utility().gathers();
    this.anomalySeed = block.seed().child("anomalies");
    this.detectorSeed = block.seed().child("detector");
  }

  /** Scores each design in turn. */
  Tally[] score(List<List<Site>> designs, NeededSteps needs) {
    return score(designs, needs, List.of());
  }

  /** Also shows each of the first designs to a viewer, if the metrics need them cleaned. */
  Tally[] score(List<List<Site>> designs, NeededSteps needs, List<Consumer<BlockView>> viewers) {
    int sensors = designs.stream().mapToInt(List::size).max().orElse(0);
    // Cleaning each design in the same arrays keeps them in the cache.
    double[][] space =
        new double[needs.cleaning() ? sensors : 0][block.draws() * block.setup().times()];
    Tally[] tallies = new Tally[designs.size()];
    try {
      for (int design = 0; design < tallies.length; design++) {
        Consumer<BlockView> viewer = design < viewers.size() ? viewers.get(design) : null;
        tallies[design] = run(designs.get(design), needs, space, viewer);
      }
      return tallies;
    } catch (Throwable e) {
      throw StepFailure.of(running, where, e);
    }
  }

  /** The six steps of the method, as far as the metrics need them. */
  private Tally run(
      List<Site> sites, NeededSteps needs, double[][] space, @Nullable Consumer<BlockView> viewer) {
    Tally tally = new Tally(block.draws(), needs.metrics());
    Observation truth = simulate(sites);
    scoreTruth(truth, needs, tally);
    BlockReadings readings = null;
    BlockFlags flags = null;
    double[][] cleaned = null;
    if (needs.contamination()) {
      readings = contaminate(truth, sites);
      scoreContamination(truth, readings, needs, tally);
    }
    if (readings != null && (needs.counting() || needs.cleaning())) {
      flags = detect(truth, sites, readings);
      count(readings, flags, tally);
      if (needs.kinds()) {
        scoreKinds(truth, readings, flags, tally);
      }
      if (needs.cleaning()) {
        cleaned = cleanAndPredict(truth, readings, flags, space, tally);
        if (viewer != null) {
          running = Kind.MODEL;
          viewer.accept(
              new BlockView(truth, readings, anomalous(), flags, cleaned, steps.scoring()));
        }
      }
    }
    if (needs.sums() && gathers) {
      running = Kind.UTILITY;
      steps
          .utility()
          .gather(
              new UtilityView(steps, block, sites, truth, readings, anomalous(), flags, cleaned),
              tally::add);
    }
    return tally;
  }

  private List<BitSet> anomalous() {
    return faulty.stream().map(one -> one.source().anomalous()).toList();
  }

  private Observation simulate(List<Site> sites) {
    running = Kind.MODEL;
    if (field == null) {
      field = fields.apply(block);
    }
    return field.observe(sites);
  }

  private BlockReadings contaminate(Observation truth, List<Site> sites) {
    int sensors = sites.size();
    BlockReadings values = truth.readings();
    Checks.shape("readings", values, sensors, block.draws(), block.setup().times());
    Series[] readings = new Series[sensors];
    for (int sensor = 0; sensor < sensors; sensor++) {
      Series series = values.series(sensor);
      if (sensor == faulty.size()) {
        faulty.add(contaminate(truth, series, sensor, sites.get(sensor)));
      } else if (!faulty.get(sensor).truth().equals(series)
          || !faulty.get(sensor).source().site().equals(sites.get(sensor))) {
        faulty.set(sensor, contaminate(truth, series, sensor, sites.get(sensor)));
      }
      readings[sensor] = faulty.get(sensor).readings();
    }
    return new BlockReadings(Arrays.asList(readings));
  }

  private Faulty contaminate(Observation observation, Series truth, int sensor, Site site) {
    Checks.finite("readings", truth.values());
    running = Kind.GENERATOR;
    Contamination contamination = steps.contaminate(truth, anomalySeed, sensor, site);
    running = Kind.MODEL;
    BitSet anomalous = contamination.anomalous();
    BitSet cases = steps.scoring().cases(anomalous, truth.times());
    Series readings = contamination.readings();
    if (!readings.missing().isEmpty()) {
      double usual =
          Quantiles.medianInPlace(observation.training().series(sensor).values().clone());
      readings = StandIns.fill(truth.times(), readings.values(), readings.missing(), usual);
    }
    return new Faulty(truth, readings, cases, anomalous.cardinality(), contamination);
  }

  private BlockFlags detect(Observation truth, List<Site> sites, BlockReadings readings) {
    BlockReadings clean = truth.training();
    Checks.shape("training readings", clean, sites.size(), 1, block.setup().trainingLength());
    for (int sensor = 0; sensor < sites.size(); sensor++) {
      clean.series(sensor).derive(Checks.FINITE_TRAINING);
    }
    Training training =
        new Training(clean, new Layout(steps.model().domain(), sites), detectorSeed);
    running = Kind.DETECTOR;
    return Chain.flag(
        steps.detector(),
        training,
        readings,
        steps.cleaner().readsNotes() || steps.utility().readsScores()
            ? BlockFlags.withNotes(readings)
            : new BlockFlags(readings));
  }

  private double[][] cleanAndPredict(
      Observation truth, BlockReadings readings, BlockFlags flags, double[][] space, Tally tally) {
    running = Kind.MODEL;
    Predictor predictor = truth.predictor();
    running = Kind.CLEANER;
    try {
      double[][] cleaned =
          Chain.completed(Chain.clean(steps.cleaner(), predictor, readings, flags, space));
      predict(truth, cleaned, Metric.IRMSE, tally);
      return cleaned;
    } catch (RuntimeException e) {
      // A cleaner leans on the model, so the fault may be the model's.
      if (Checks.cannotRepair(new Cleaning(readings, flags, predictor))) {
        running = Kind.MODEL;
      }
      throw e;
    }
  }

  private void predict(Observation truth, double[][] values, Metric metric, Tally tally) {
    try {
      tally.addErrors(truth, values, metric);
    } catch (RuntimeException e) {
      // Only a failure pays for the pass that tells bad readings from a bad prediction.
      Checks.rows(values, block.draws() * block.setup().times());
      running = Kind.MODEL;
      throw e;
    }
  }

  private void scoreTruth(Observation truth, NeededSteps needs, Tally tally) {
    if (needs.has(Metric.KRIGING_VARIANCE)) {
      tally.addMean(Metric.KRIGING_VARIANCE, truth.predictor().variance());
    }
    if (needs.has(Metric.IRMSE_PERFECT)) {
      predict(truth, WithoutMissing.values(truth, truth.readings()), Metric.IRMSE_PERFECT, tally);
    }
  }

  private void scoreContamination(
      Observation truth, BlockReadings readings, NeededSteps needs, Tally tally) {
    if (needs.has(Metric.IRMSE_UNCLEANED)) {
      predict(truth, WithoutMissing.values(truth, readings), Metric.IRMSE_UNCLEANED, tally);
    }
    if (needs.has(Metric.MISSING_SHARE)) {
      double missing = 0;
      for (int sensor = 0; sensor < readings.sensors(); sensor++) {
        missing += readings.series(sensor).missing().cardinality();
      }
      double share = missing / readings.sensors() / readings.draws() / readings.times();
      tally.addMean(Metric.MISSING_SHARE, OptionalDouble.of(share));
    }
    if (needs.has(Metric.ANOMALY_SHARE)) {
      double anomalies =
          faulty.subList(0, readings.sensors()).stream().mapToDouble(Faulty::anomalies).sum();
      double share = anomalies / readings.sensors() / readings.draws() / readings.times();
      tally.addMean(Metric.ANOMALY_SHARE, OptionalDouble.of(share));
    }
  }

  private void scoreKinds(
      Observation truth, BlockReadings readings, BlockFlags flags, Tally tally) {
    running = Kind.MODEL;
    new KindScores(truth, readings, flags, steps.scoring())
        .addTo(tally, faulty.stream().limit(readings.sensors()).map(Faulty::source).toList());
  }

  private void count(BlockReadings readings, BlockFlags flags, Tally tally) {
    Scoring scoring = steps.scoring();

    for (int sensor = 0; sensor < flags.sensors(); sensor++) {
      long cases = scoring.count(flags.draws(), flags.times(), readings.series(sensor).missing());
      BitSet flagged = scoring.cases(flags.sensor(sensor), flags.times());
      tally.addCases(faulty.get(sensor).cases(), flagged, cases);
    }
  }
}
