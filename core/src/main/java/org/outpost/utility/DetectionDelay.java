package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.Set;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/**
 * Minus the mean delay: for each run of faulty readings in a draw, the times from its start to its
 * first flag. A run with no flag counts its whole length.
 */
@AutoService(Utility.Provider.class)
@Doc(
    "Minus the mean number of times from the start of a fault to its first flag. A fault that is"
        + " never flagged counts its length. It ignores false alarms, so weigh it with"
        + " specificity.")
@Cite(
    value = "Lorden (1971), Procedures for reacting to a change in distribution",
    doi = "10.1214/aoms/1177693055")
public final class DetectionDelay implements Utility.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "detection-delay";
  }

  @Override
  public Utility create(NoSettings settings) {
    return new UtilityWithSums(Set.of(Metric.SENSITIVITY)) {
      @Override
      public void gather(ScoredBlock block, Sums sums) {
        int faults = 0;
        int delay = 0;
        for (int sensor = 0; sensor < block.sites().size(); sensor++) {
          BitSet faulty = block.anomalous(sensor);
          for (int start = faulty.nextSetBit(0), end; start >= 0; start = faulty.nextSetBit(end)) {
            end =
                Math.min(faulty.nextClearBit(start), start - start % block.times() + block.times());
            int flag = block.flags().sensor(sensor).nextSetBit(start);
            faults++;
            delay += (flag < 0 ? end : Math.min(flag, end)) - start;
          }
        }
        sums.add("faults", faults);
        sums.add("delay", delay);
      }

      @Override
      public double value(Outcome outcome) {
        if (!(outcome.mean("faults") > 0)) {
          throw new InputException(
              "there are few or no faults to be late for. Raise the anomalies' probability, or use"
                  + " more draws");
        }
        return -outcome.mean("delay") / outcome.mean("faults");
      }
    };
  }
}
