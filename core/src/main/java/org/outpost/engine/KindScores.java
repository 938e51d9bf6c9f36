package org.outpost.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.outpost.api.model.Observation;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Series;
import org.outpost.api.score.Metric;

/** Scores one design's block by kind of fault. Only an evaluation asks for it. */
final class KindScores {
  private final Observation truth;
  private final BlockReadings readings;
  private final BlockFlags flags;
  private final Scoring scoring;

  KindScores(Observation truth, BlockReadings readings, BlockFlags flags, Scoring scoring) {
    this.truth = truth;
    this.readings = readings;
    this.flags = flags;
    this.scoring = scoring;
  }

  /** Adds to the block's tally one for each kind that any sensor's contamination names. */
  void addTo(Tally whole, List<Contamination> sensors) {
    sensors.stream()
        .flatMap(sensor -> sensor.kinds().stream())
        .distinct()
        .forEach(kind -> score(kind, sensors, whole.addKind(kind)));
  }

  private void score(String kind, List<Contamination> sensors, Tally tally) {
    int times = readings.times();
    double anomalies = 0;
    double lost = 0;
    List<Series> alone = new ArrayList<>();
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      BitSet anomalous = sensors.get(sensor).anomalous(kind);
      BitSet missing = sensors.get(sensor).missing(kind);
      anomalies += anomalous.cardinality();
      lost += missing.cardinality();
      BitSet cases = scoring.cases(anomalous, times);
      BitSet found = (BitSet) cases.clone();
      found.and(scoring.cases(flags.sensor(sensor), times));
      tally.addCases(cases, found, cases.cardinality());
      double[] values = truth.readings().series(sensor).values().clone();
      double[] faulty = readings.series(sensor).values();
      anomalous.stream().forEach(i -> values[i] = faulty[i]);
      missing.or(truth.readings().series(sensor).missing());
      alone.add(new Series(times, values, missing));
    }
    double all = (double) sensors.size() * readings.draws() * times;
    tally.addMean(Metric.ANOMALY_SHARE, OptionalDouble.of(anomalies / all));
    tally.addMean(Metric.MISSING_SHARE, OptionalDouble.of(lost / all));
    double[][] values = WithoutMissing.values(truth, new BlockReadings(alone));
    tally.addErrors(truth, values, Metric.IRMSE_UNCLEANED);
  }
}
