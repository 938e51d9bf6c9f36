package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Utility;
import org.outpost.api.readings.FlagNotes;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/**
 * The average precision of the detector's scores, pooled over all draws. Scores are counted in
 * narrow bins, so that blocks add up.
 */
@AutoService(Utility.Provider.class)
@Doc(
    "The area under the curve of precision against recall, reading by reading, so that the"
        + " detector's threshold does not matter. Scores within 2.5 % of each other, or 0.002 near"
        + " zero, count as equal.")
@Cite(
    value = "Davis and Goadrich (2006), The relationship between precision-recall and ROC curves",
    doi = "10.1145/1143844.1143874")
public final class PrecisionRecallArea implements Utility.Provider<Plugin.NoSettings> {
  /** The bins on either side of zero. The last begins at a score of 100,000. */
  private static final int BINS = 600;

  private static final String FAULTY = "_faulty";
  private static final String SOUND = "_sound";

  @Override
  public String id() {
    return "pr-area";
  }

  @Override
  public Utility create(NoSettings settings) {
    return new UtilityWithSums(Set.of(Metric.SENSITIVITY)) {
      @Override
      public boolean readsScores() {
        return true;
      }

      @Override
      public void gather(ScoredBlock block, Sums sums) {
        count(block, sums);
      }

      @Override
      public double value(Outcome outcome) {
        return area(outcome.means(FAULTY), outcome.means(SOUND));
      }
    };
  }

  private static void count(ScoredBlock block, Sums sums) {
    FlagNotes notes = block.flags().notes().orElseThrow();
    int sensors = block.sites().size();
    boolean scored = IntStream.range(0, sensors).anyMatch(notes::hasScores);
    int[] faulty = new int[2 * BINS + 1];
    int[] sound = new int[faulty.length];
    for (int sensor = 0; sensor < sensors; sensor++) {
      BitSet missing = block.readings().series(sensor).missing();
      BitSet anomalous = block.anomalous(sensor);
      BitSet flagged = block.flags().sensor(sensor);
      for (int i = missing.nextClearBit(0);
          i < block.draws() * block.times();
          i = missing.nextClearBit(i + 1)) {
        (anomalous.get(i) ? faulty : sound)
            [bin(scored ? notes.score(sensor, i) : flagged.get(i) ? 1 : 0)]++;
      }
    }
    for (int bin = 2 * BINS; bin >= 0; bin--) {
      if (faulty[bin] + sound[bin] > 0) {
        sums.add(FAULTY, bin, faulty[bin]);
        sums.add(SOUND, bin, sound[bin]);
      }
    }
  }

  /** The highest scores have the first bin, and a reading without one has the last. */
  private static int bin(double score) {
    double size = 16 * Math.abs(score);
    double steps = Math.min(BINS, 40 * Math.log(size + Math.sqrt(size * size + 1)));
    return Double.isNaN(score) ? 2 * BINS : BINS - (int) Math.rint(Math.copySign(steps, score));
  }

  private static double area(double[] faulty, double[] sound) {
    double hits = 0;
    double flags = 0;
    double area = 0;
    for (int bin = 0; bin < faulty.length; bin++) {
      hits += faulty[bin];
      flags += faulty[bin] + sound[bin];
      area += faulty[bin] > 0 ? faulty[bin] * hits / flags : 0;
    }
    if (!(hits > 0)) {
      throw new InputException(
          "there are few or no faults to find. Raise the anomalies' probability, or use more"
              + " draws");
    }
    return area / hits;
  }
}
