package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** A flagged y becomes μ, the model's mean at its site and time, as in the paper's scripts. */
@AutoService(Cleaner.Provider.class)
@Doc("Puts the model's mean in the place of each flagged reading.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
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
