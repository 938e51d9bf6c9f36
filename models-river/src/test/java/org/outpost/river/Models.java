package org.outpost.river;

import java.util.Map;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Mean;
import org.outpost.api.settings.Prior;
import org.outpost.river.site.SiteKeys;
import org.outpost.river.source.NetworkKeys;

/** Small models for tests. */
final class Models {
  record Shape(
      int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
      implements Setup {}

  private Models() {}

  static River.PartKeys part(Kernel kernel, double variance, double range) {
    return new River.PartKeys(kernel, Prior.fixed(variance), Prior.fixed(range), null);
  }

  /** A tail-up model whose mean is 1 plus the named covariates, each times its coefficient. */
  static RiverModel tailUp(
      NetworkKeys network, SiteKeys targets, SiteKeys candidates, Map<String, Prior> coefficients) {
    Mean mean = new Mean(Prior.fixed(1), coefficients);
    River.PartKeys tailUp = part(Kernel.EXPONENTIAL, 1, 10);
    return new RiverModel(
        new River.Settings(
            network,
            targets,
            candidates,
            mean,
            tailUp,
            null,
            null,
            null,
            1,
            null,
            null,
            null,
            null));
  }
}
