package org.outpost.outside;

import java.util.Arrays;
import org.outpost.api.Cleaner;

/** Takes 100 off each flagged reading. */
public final class Undo implements Cleaner.Provider<Fault.Settings> {
  @Override
  public String id() {
    return "undo";
  }

  @Override
  public Cleaner create(Fault.Settings settings) {
    return cleaning -> {
      settings.fault().strike();
      double[][] values = cleaning.values();
      for (int sensor = 0; sensor < values.length; sensor++) {
        double[] row = values[sensor];
        cleaning.flags().sensor(sensor).stream().forEach(i -> row[i] -= 100);
      }
      values[1][0] += settings.fault() == Fault.NAN ? Double.NaN : 0;
      if (settings.fault() == Fault.SHAPE) {
        values[1] = Arrays.copyOf(values[1], values[1].length + 1);
      }
    };
  }
}
