package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** A flagged y stays y: the paper's prediction from anomalous data. */
@AutoService(Cleaner.Provider.class)
@Doc("Keeps flagged readings as they are.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class KeepFlagged implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return cleaning -> {};
  }
}
