package org.outpost.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outpost.api.score.LabelledSeries;

/**
 * The curves of a series whose events have soft edges. A reading at a distance d from an event, up
 * to half the width w, has the label √(1 − d/w) if it is flagged. Events whose edges overlap are
 * one, and recall is multiplied by the share of events that have a flag. Each width takes time only
 * for the readings in its edges.
 */
final class SoftCurves {
  private final List<Event> events;
  private final BitSet anomalous;

  /** For each reading, and for each event, the first threshold from the top that flags it. */
  private final int[] levels;

  private final int[] eventLevels;

  /**
   * For each threshold, the readings that it is the first to flag, and the faulty ones of those.
   */
  private final int[] flags;

  private final int[] hits;

  /** The soft labels of one width; zero between the calls. */
  private final double[] soft;

  record Areas(double precisionRecall, double roc) {}

  SoftCurves(LabelledSeries series, int count) {
    double[] scores = series.scores();
    double[] sorted = series.scores();
    Arrays.sort(sorted);
    int last = sorted.length - 1;
    double step = last / (count - 1.0);
    double[] thresholds = new double[count];
    Arrays.setAll(thresholds, k -> sorted[k == count - 1 ? 0 : last - (int) (k * step)]);
    anomalous = series.anomalous();
    events = Event.in(anomalous);
    levels = Arrays.stream(scores).mapToInt(score -> level(thresholds, score)).toArray();
    eventLevels =
        events.stream()
            .mapToInt(one -> Arrays.stream(levels, one.from(), one.to()).min().orElseThrow())
            .toArray();
    flags = new int[count];
    hits = new int[count];
    Arrays.stream(levels).forEach(level -> flags[level]++);
    anomalous.stream().forEach(i -> hits[levels[i]]++);
    soft = new double[scores.length];
  }

  Areas areas(int width) {
    int half = width / 2;
    for (Event event : events) {
      for (int distance = 1; distance <= half; distance++) {
        double label = Math.sqrt(1 - (double) distance / width);
        soften(event.from() - distance, label);
        soften(event.to() - 1 + distance, label);
      }
    }
    double[] credit = new double[flags.length];
    int[] found = new int[flags.length];
    int level = Integer.MAX_VALUE;
    for (int k = 0; k < events.size(); k++) {
      Event event = events.get(k);
      level =
          Math.min(
              level, Math.min(eventLevels[k], collect(event.from() - half, event.from(), credit)));
      level = Math.min(level, collect(event.to(), event.to() + half, credit));
      if (k + 1 == events.size() || event.to() + half <= events.get(k + 1).from() - half) {
        found[level]++;
        level = Integer.MAX_VALUE;
      }
    }
    return integrate(credit, found);
  }

  private void soften(int index, double label) {
    if (index >= 0 && index < soft.length && !anomalous.get(index)) {
      soft[index] += label;
    }
  }

  /** Moves an edge's labels to their thresholds, and gives the first that flags any of it. */
  private int collect(int from, int to, double[] credit) {
    int first = Integer.MAX_VALUE;
    for (int i = Math.max(0, from); i < Math.min(soft.length, to); i++) {
      credit[levels[i]] += Math.min(1, soft[i]);
      soft[i] = 0;
      first = Math.min(first, levels[i]);
    }
    return first;
  }

  private Areas integrate(double[] credit, int[] found) {
    double all = Arrays.stream(found).sum();
    double positives = anomalous.cardinality();
    double right = 0;
    double flagged = 0;
    double seen = 0;
    double recall = 0;
    double rate = 0;
    double precisionRecall = 0;
    double roc = 0;
    for (int level = 0; level < flags.length; level++) {
      right += hits[level] + credit[level];
      positives += credit[level] / 2;
      flagged += flags[level];
      seen += found[level];
      double nextRecall = Math.min(1, right / positives) * seen / all;
      double nextRate = (flagged - right) / (levels.length - positives);
      precisionRecall += (nextRecall - recall) * right / flagged;
      roc += (nextRate - rate) * (nextRecall + recall) / 2;
      recall = nextRecall;
      rate = nextRate;
    }
    return new Areas(precisionRecall, roc + (1 - rate) * (1 + recall) / 2);
  }

  /** The first of some falling thresholds that a score reaches. */
  private static int level(double[] thresholds, double score) {
    int low = 0;
    for (int high = thresholds.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (score >= thresholds[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
