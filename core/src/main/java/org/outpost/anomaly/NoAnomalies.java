package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** y stays y, as in the paper's scenario 0. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc("Leaves every reading true.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class NoAnomalies implements AnomalyGenerator.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public AnomalyGenerator create(NoSettings settings) {
    return sensor -> {};
  }
}
