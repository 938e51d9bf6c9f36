package org.outpost.detectors.baseline;

import com.google.auto.service.AutoService;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** No y is flagged: the paper's prediction from anomalous data. */
@AutoService(AnomalyDetector.Provider.class)
@Doc("Flags nothing.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class FlagNothing implements AnomalyDetector.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public AnomalyDetector create(NoSettings settings) {
    return training -> (readings, flags) -> {};
  }
}
