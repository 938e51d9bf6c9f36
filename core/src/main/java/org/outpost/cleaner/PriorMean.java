package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.settings.Doc;

/** Replaces a flagged reading by the model's mean. */
@AutoService(Cleaner.Provider.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic interface.
@Doc("Puts the model's mean in the place of each flagged reading.")
public final class PriorMean implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "prior-mean";
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return cleaning -> {
      BlockFlags flags = cleaning.flags();
      for (int sensor = 0; sensor < flags.sensors(); sensor++) {
        BitSet flagged = flags.sensor(sensor);
        for (int i = flagged.nextSetBit(0); i >= 0; i = flagged.nextSetBit(i + 1)) {
          cleaning.values()[sensor][i] = cleaning.predictor().mean(sensor, i % flags.times());
        }
      }
    };
  }
}
