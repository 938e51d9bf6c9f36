package org.outpost.detectors.oddstream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;

/**
 * Oddstream under concept drift. Tested windows are pooled into batches. Where a batch differs from
 * the points that the boundary was fitted to, the boundary is fitted to the batch instead. Flagged
 * windows are left out of a batch unless they are the most: then it is the system that has changed.
 */
record Adapting(Windows windows, Boundary trained, Oddstream.Settings settings, Seed seed)
    implements AnomalyDetector.Trained {
  /** One window of a few sensors is too little to test, or to estimate a density from. */
  private static final int FEWEST_IN_BATCH = 50;

  private record Score(double x, double y, boolean flagged) {}

  @Override
  public void flag(Readings readings, Flags flags) {
    int[] starts = windows.starts(readings.times());
    double[][] features = new double[readings.sensors()][];
    Arrays.setAll(features, sensor -> windows.features(Monitor.series(readings, sensor)));
    for (int sensor = 0; sensor < features.length; sensor++) {
      windows.skipUndescribed(features[sensor], readings.times(), sensor, flags);
    }
    Boundary boundary = trained;
    List<Score> batch = new ArrayList<>();
    int unpooled = 0;
    for (int window = 0; window < starts.length; window++) {
      int end = starts[window] + windows.length();
      List<Score> scores = test(boundary, features, window, starts[window], flags);
      // The test and the bandwidth take windows to be independent, so they must not overlap.
      if (starts[window] >= unpooled) {
        batch.addAll(scores);
        unpooled = end;
      }
      if (batch.size() >= FEWEST_IN_BATCH) {
        boundary = adapt(boundary, typical(batch), readings.sensors(), seed.child(window));
        batch.clear();
      }
    }
  }

  /** Flags one window of each sensor, and gives the scores that are finite. */
  private List<Score> test(
      Boundary boundary, double[][] features, int window, int start, Flags flags) {
    List<Score> scores = new ArrayList<>();
    int row = window * Features.COUNT;
    for (int sensor = 0; sensor < features.length; sensor++) {
      boolean flagged = boundary.excludes(features[sensor], row);
      for (int time = start; flagged && time < start + windows.length(); time++) {
        flags.set(time, sensor, true);
      }
      double x = boundary.projection().x(features[sensor], row);
      double y = boundary.projection().y(features[sensor], row);
      if (Double.isFinite(x) && Double.isFinite(y)) {
        scores.add(new Score(x, y, flagged));
      }
    }
    return scores;
  }

  /** Sorted, so that the order of the sensors changes nothing. */
  private static PlanePoints typical(List<Score> batch) {
    boolean changed = 2 * batch.stream().filter(Score::flagged).count() > batch.size();
    List<Score> kept =
        batch.stream()
            .filter(score -> changed || !score.flagged())
            .sorted(Comparator.comparingDouble(Score::x).thenComparingDouble(Score::y))
            .toList();
    PlanePoints points = new PlanePoints(kept.size());
    for (int i = 0; i < kept.size(); i++) {
      points.set(i, kept.get(i).x(), kept.get(i).y());
    }
    return points;
  }

  private Boundary adapt(Boundary boundary, PlanePoints batch, int sensors, Seed seed) {
    boolean varies = batch.x(batch.count() - 1) - batch.x(0) > Math.sqrt(Components.NEGLIGIBLE);
    return varies
            && TwoSamples.pValue(boundary.scores(), batch, boundary.bandwidth(), seed.child("test"))
                <= settings.driftLevel()
        ? Boundary.fit(boundary.projection(), batch, sensors, settings, seed)
        : boundary;
  }
}
