package org.outpost.backtest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Quantiles;
import org.outpost.api.readings.Series;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.engine.Pipeline;
import org.outpost.engine.Scores;
import org.outpost.engine.StandIns;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.recording.Track;
import org.outpost.network.StationReadings;
import org.outpost.plugin.Kind;

/**
 * Scores designs on real readings to which the experiment's faults are added, many times over. In
 * each repeat a station has the same faults in every design.
 */
record AddedFaults(BacktestScorer scorer, int repeats) {
  private static final int FEWEST_REPEATS = 8;
  private static final int MOST_REPEATS = 200;

  /** The readings that one design's repeats may take. */
  private static final long READINGS = 600_000;

  private static final List<Metric> METRICS =
      List.of(Metric.MCC, Metric.SENSITIVITY, Metric.SPECIFICITY);

  /** What one repeat gave. */
  private record Repeat(ErrorsByTime cleaned, ErrorsByTime uncleaned, Confusion counts) {}

  /** As many repeats as suit a design. */
  static int repeats(BacktestScorer scorer, Design design) {
    return (int)
        Math.max(FEWEST_REPEATS, Math.min(MOST_REPEATS, READINGS / scorer.readings(design)));
  }

  /**
   * The figures of a design, or of several that take turns. The errors' intervals are from batches
   * of times, and the others from the repeats.
   */
  Map<String, Optional<Estimate>> score(List<Design> designs, int[] batches) {
    List<Repeat> all =
        scorer
            .runner()
            .inParallel(repeats, index -> repeat(designs.get(index % designs.size()), index));
    Map<String, Optional<Estimate>> figures = new LinkedHashMap<>();
    figures.put(
        "rmse",
        all.stream()
            .map(Repeat::cleaned)
            .reduce(ErrorsByTime::plus)
            .map(pooled -> pooled.rmse(batches)));
    figures.put(
        "rmse_uncleaned",
        all.stream()
            .map(Repeat::uncleaned)
            .reduce(ErrorsByTime::plus)
            .map(pooled -> pooled.rmse(batches)));
    Scores pooled = Scores.of(all.stream().map(Repeat::counts).toList());
    METRICS.forEach(metric -> figures.put(metric.toString(), pooled.estimate(metric)));
    return figures;
  }

  private Repeat repeat(Design design, int index) {
    Experiment experiment = scorer.quantity().experiment();
    StationReadings measured = scorer.quantity().measured();
    Pipeline steps = experiment.pipeline(design.size());
    Seed seed = experiment.seed().child("added faults").child(index);
    List<Contamination> spoilt = new ArrayList<>();
    List<Track> tracks = new ArrayList<>();
    for (Track track : measured.at(design)) {
      Site site = design.site(tracks.size());
      Series truth =
          StandIns.fill(
              measured.slots(),
              track.values(),
              track.missing(),
              track.readings() == 0 ? 0 : Quantiles.medianInPlace(track.present()));
      Contamination sensor =
          scorer
              .runner()
              .call(
                  Kind.GENERATOR,
                  "on " + measured.recording().file(),
                  () ->
                      steps.contaminate(
                          truth, seed, measured.stations().sites().indexOf(site), site));
      spoilt.add(sensor);
      tracks.add(
          new Track(
              sensor.readings().values(),
              sensor.readings().missing(),
              track.labels(),
              track.rows()));
    }
    long[] counts = new long[4];
    PredictionErrors cleaned =
        scorer.errors(design, tracks, true, flags -> count(flags, spoilt, counts));
    return new Repeat(
        cleaned.byTime(),
        scorer.errors(design, tracks, false, flags -> {}).byTime(),
        new Confusion(counts[3], counts[1], counts[0], counts[2]));
  }

  /** Counts each reading at 2 if it is faulty, plus 1 if it is flagged. */
  private static void count(BlockFlags flags, List<Contamination> spoilt, long[] counts) {
    for (int sensor = 0; sensor < spoilt.size(); sensor++) {
      BitSet missing = spoilt.get(sensor).readings().missing();
      for (int slot = missing.nextClearBit(0);
          slot < flags.times();
          slot = missing.nextClearBit(slot + 1)) {
        counts[
            (spoilt.get(sensor).anomalous().get(slot) ? 2 : 0)
                + (flags.sensor(sensor).get(slot) ? 1 : 0)]++;
      }
    }
  }
}
