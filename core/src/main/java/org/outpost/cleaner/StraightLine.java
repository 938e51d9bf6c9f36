package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/**
 * A flagged y(t) becomes y(a) + (y(b) − y(a)) (t − a) / (b − a), for the kept readings a and b on
 * either side of it.
 */
@AutoService(Cleaner.Provider.class)
@Doc(
    "Puts each flagged reading on the straight line between its sensor's kept readings on either"
        + " side. It suits brief faults alone.")
@Cite(
    value =
        "Lepot, Aubin and Clemens (2017), Interpolation in time series: an introductive overview of"
            + " existing methods, their performance criteria and uncertainty assessment",
    doi = "10.3390/w9100796")
public final class StraightLine implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "interpolate";
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return cleaning -> {
      for (int sensor = 0; sensor < cleaning.flags().sensors(); sensor++) {
        fill(cleaning, sensor);
      }
    };
  }

  /**
   * At the end of a draw the line is level. In a draw with no kept reading, it is the model's mean.
   */
  private static void fill(Cleaning cleaning, int sensor) {
    BitSet flagged = cleaning.flags().sensor(sensor);
    BitSet unknown = (BitSet) flagged.clone();
    unknown.or(cleaning.missing(sensor));
    double[] values = cleaning.values()[sensor];
    int times = cleaning.flags().times();
    for (int i = flagged.nextSetBit(0); i >= 0; i = flagged.nextSetBit(i + 1)) {
      int start = i - i % times;
      int before = unknown.previousClearBit(i);
      int after = unknown.nextClearBit(i);
      int first = before >= start ? before : after;
      int last = after < start + times ? after : first;
      double share = last == first ? 0 : (double) (i - first) / (last - first);
      values[i] =
          first < start + times
              ? values[first] + share * (values[last] - values[first])
              : cleaning.predictor().mean(sensor, i - start);
    }
  }
}
