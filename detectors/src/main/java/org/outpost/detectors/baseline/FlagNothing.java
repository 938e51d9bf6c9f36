package org.outpost.detectors.baseline;

import com.google.auto.service.AutoService;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Doc;

/** No detection. */
@AutoService(AnomalyDetector.Provider.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic interface.
@Doc("Flags nothing.")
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
