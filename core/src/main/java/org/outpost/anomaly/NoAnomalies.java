package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Doc;

/** Leaves every reading true. */
@AutoService(AnomalyGenerator.Provider.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic interface.
@Doc("Leaves every reading true.")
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
