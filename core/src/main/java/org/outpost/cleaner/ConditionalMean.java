package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** The flagged readings f become μ(f) + Σ(f, k) Σ(k, k)⁻¹ (y(k) − μ(k)), given the kept ones k. */
@AutoService(Cleaner.Provider.class)
@Doc(
    "Replaces flagged readings by their mean given all kept readings, across space and time. That"
        + " is the same as predicting without them.")
@Cite(value = "Cressie (1993), Statistics for spatial data", doi = "10.1002/9781119115151")
public final class ConditionalMean implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "kriging";
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return cleaning -> cleaning.predictor().impute(cleaning.values(), cleaning.flags());
  }
}
