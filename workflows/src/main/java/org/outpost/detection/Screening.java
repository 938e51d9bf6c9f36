package org.outpost.detection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outpost.api.readings.Quantiles;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Track;

/**
 * Makes a training set of the readings that are to be checked, by leaving out their grossest
 * faults.
 */
final class Screening {
  /** A reading is gross if it lies more than FAR × (p90 − p10) outside that range. */
  private static final double FAR = 10;

  /**
   * A step is gross above SUDDEN × the p90 of the steps, and likewise the length of a run of equal
   * readings.
   */
  private static final double SUDDEN = 10;

  /** A logger's code or a dip lasts no longer than this. */
  private static final int BRIEF = 48;

  private Screening() {}

  static TrainingRecord of(Recording data, List<String> warnings) {
    Map<String, Track> tracks = new LinkedHashMap<>();
    data.tracks().forEach((name, track) -> tracks.put(name, screened(track)));
    long left =
        data.tracks().values().stream().mapToLong(Track::readings).sum()
            - tracks.values().stream().mapToLong(Track::readings).sum();
    warnings.add(
        "%s: without --train the detector learns from these same readings, less %d that are plainly wrong. A fault that lasts may then pass for normal."
            .formatted(data.file(), left));
    return new TrainingRecord(data.file(), tracks, data.timeline());
  }

  private static Track screened(Track track) {
    int[] slots =
        IntStream.range(0, track.values().length)
            .filter(slot -> !track.missing().get(slot))
            .toArray();
    double[] x = Arrays.stream(slots).mapToDouble(slot -> track.values()[slot]).toArray();
    BitSet gross = new BitSet();
    double[] copy = x.clone();
    double low = tenth(copy, 1);
    double high = tenth(copy, 9);
    double step =
        SUDDEN
            * tenth(
                IntStream.range(1, x.length)
                    .mapToDouble(i -> Math.abs(x[i] - x[i - 1]))
                    .filter(d -> d > 0)
                    .toArray(),
                9);
    int[] starts =
        IntStream.rangeClosed(0, x.length)
            .filter(i -> i == 0 || i == x.length || x[i] != x[i - 1])
            .toArray();
    double run =
        SUDDEN
            * tenth(
                IntStream.range(1, starts.length)
                    .mapToDouble(i -> starts[i] - starts[i - 1])
                    .toArray(),
                9);
    for (int i = 1; i < starts.length; i++) {
      gross.set(starts[i - 1], starts[i], starts[i] - starts[i - 1] > run);
    }
    for (int i = 0; i < x.length; i++) {
      if ((high > low && Math.max(low - x[i], x[i] - high) > FAR * (high - low))
          || (x[i] < 0 && low > (high - low) / 2)) {
        gross.set(i);
      }
      for (int back = i + 1;
          i > 0 && Math.abs(x[i] - x[i - 1]) > step && back < Math.min(x.length, i + BRIEF);
          back++) {
        if (Math.abs(x[back] - x[i - 1]) < Math.abs(x[i] - x[i - 1]) / 2) {
          gross.set(i, Math.abs(x[back] - x[back - 1]) > step && !gross.get(i - 1) ? back : i);
          break;
        }
      }
    }
    BitSet missing = (BitSet) track.missing().clone();
    if (gross.cardinality() < x.length / 2) {
      gross.stream().forEach(i -> missing.set(slots[i]));
    }
    return new Track(track.values().clone(), missing, track.labels(), track.rows());
  }

  /** So many tenths of the values lie below this one. The array is reordered. */
  private static double tenth(double[] values, int tenths) {
    return values.length == 0
        ? Double.POSITIVE_INFINITY
        : Quantiles.selectInPlace(
            values, values.length, (int) ((values.length - 1L) * tenths / 10));
  }
}
