package org.outpost.detection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outpost.api.readings.Quantiles;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Sentinels;

/**
 * Makes a training set of the readings that are to be checked, by leaving out their grossest
 * faults. What a series does often is its nature, as a pump's switching is, and stays in.
 */
final class Screening {
  /** A reading is gross if it lies more than FAR × (p90 − p10) outside that range. */
  private static final double FAR = 10;

  /**
   * A step is gross above SUDDEN × the p90 of the steps, and likewise the length of a run of equal
   * readings.
   */
  private static final double SUDDEN = 10;

  /** A swing up and back is gross above SHARP × the p90 of the swings. */
  private static final double SHARP = 5;

  /** A logger's code or a dip lasts no longer than this. */
  private static final int BRIEF = 48;

  /** Jumps that cover more than this share of the readings are no faults. */
  private static final double RARE = 0.1;

  private Screening() {}

  static TrainingRecord of(Recording data, List<String> warnings) {
    Map<String, Track> tracks = new LinkedHashMap<>();
    data.tracks().forEach((name, track) -> tracks.put(name, screened(track)));
    long left =
        data.tracks().values().stream().mapToLong(Track::readings).sum()
            - tracks.values().stream().mapToLong(Track::readings).sum();
    warnings.add(
        "%s: without --train the detector learns from these same readings, less %d that look wrong. A fault that lasts may then pass for normal."
            .formatted(data.file(), left));
    return new TrainingRecord(data.file(), tracks, data.timeline());
  }

  private static Track screened(Track track) {
    double[] x = track.present();
    BitSet gross = stuck(x);
    double[] copy = x.clone();
    Arrays.stream(x)
        .filter(Sentinels::mayBeCode)
        .distinct()
        .filter(code -> Sentinels.countApart(code, Arrays.stream(x)) > 0)
        .forEach(
            code -> IntStream.range(0, x.length).filter(i -> x[i] == code).forEach(gross::set));
    // Rain is mostly at its least, and every shower would look gross.
    if (tenth(copy, copy.length, 5) > Arrays.stream(x).min().orElse(0)) {
      double low = tenth(copy, copy.length, 1);
      double high = tenth(copy, copy.length, 9);
      BitSet jumps = jumps(x);
      if (jumps.cardinality() <= Math.max(1, RARE * x.length)) {
        gross.or(jumps);
      }
      for (int i = 0; i < x.length; i++) {
        if ((high > low && Math.max(low - x[i], x[i] - high) > FAR * (high - low))
            || (x[i] < 0 && low > (high - low) / 2)) {
          gross.set(i);
        }
      }
    }
    BitSet missing = (BitSet) track.missing().clone();
    int last = gross.cardinality() < x.length / 2 ? gross.length() : 0;
    for (int i = 0, slot = -1; i < last; i++) {
      slot = track.missing().nextClearBit(slot + 1);
      missing.set(slot, gross.get(i));
    }
    return new Track(track.values().clone(), missing, track.labels(), track.rows());
  }

  /**
   * Long runs of equal readings. A series may rest at its least or its greatest value, as at a
   * detection limit, so a run there must also be far longer than the others there.
   */
  private static BitSet stuck(double[] x) {
    int[] starts =
        IntStream.rangeClosed(0, x.length)
            .filter(i -> i == 0 || i == x.length || x[i] != x[i - 1])
            .toArray();
    IntUnaryOperator length = run -> starts[run + 1] - starts[run];
    double longest = SUDDEN * usual(starts.length - 1, length::applyAsInt);
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    Map<Double, Integer> secondLongest = new HashMap<>();
    for (double end : new double[] {range.getMin(), range.getMax()}) {
      int[] rests =
          IntStream.range(0, starts.length - 1)
              .filter(run -> x[starts[run]] == end)
              .map(length)
              .sorted()
              .toArray();
      secondLongest.put(end, rests.length > 1 ? rests[rests.length - 2] : 0);
    }
    BitSet stuck = new BitSet();
    for (int run = 0; run + 1 < starts.length; run++) {
      if (length.applyAsInt(run) > longest
          && length.applyAsInt(run) > SUDDEN * secondLongest.getOrDefault(x[starts[run]], 0)) {
        stuck.set(starts[run], starts[run + 1]);
      }
    }
    return stuck;
  }

  /** Spikes, and jumps that come back as suddenly. */
  private static BitSet jumps(double[] x) {
    double step = SUDDEN * usual(x.length - 1, i -> Math.abs(x[i + 1] - x[i]));
    double sharp = SHARP * usual(x.length - 2, i -> swing(x, i + 1));
    BitSet jumps = new BitSet();
    for (int i = 1; i < x.length; i++) {
      if (i + 1 < x.length && swing(x, i) > sharp && !jumps.get(i - 1)) {
        jumps.set(i);
      }
      for (int back = i + 1;
          Math.abs(x[i] - x[i - 1]) > step && back < Math.min(x.length, i + BRIEF);
          back++) {
        if (Math.abs(x[back] - x[i - 1]) < Math.abs(x[i] - x[i - 1]) / 2) {
          if (Math.abs(x[back] - x[back - 1]) > step && !jumps.get(i - 1)) {
            jumps.set(i, back);
          }
          break;
        }
      }
    }
    return jumps;
  }

  private static double swing(double[] x, int i) {
    double before = x[i] - x[i - 1];
    double after = x[i + 1] - x[i];
    return before * after < 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
  }

  /** The p90 of those of some sizes that are not 0. */
  private static double usual(int count, IntToDoubleFunction size) {
    double[] sizes = new double[Math.max(0, count)];
    int found = 0;
    for (int i = 0; i < count; i++) {
      sizes[found] = size.applyAsDouble(i);
      found += sizes[found] > 0 ? 1 : 0;
    }
    return tenth(sizes, found, 9);
  }

  /** So many tenths of the first so many values lie below this one. The array is reordered. */
  private static double tenth(double[] values, int count, int tenths) {
    return count == 0
        ? Double.POSITIVE_INFINITY
        : Quantiles.selectInPlace(values, count, (int) ((count - 1L) * tenths / 10));
  }
}
