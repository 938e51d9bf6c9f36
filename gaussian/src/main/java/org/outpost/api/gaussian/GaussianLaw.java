package org.outpost.api.gaussian;

import java.util.List;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.space.Site;

/** A model's moments at some sensors. */
record GaussianLaw(Moments moments, List<Site> sites, int times) implements SensorLaw {
  @Override
  public double mean(int sensor) {
    return moments.mean(sites.get(sensor));
  }

  @Override
  public double covariance(int a, int b) {
    double covariance = moments.covariance(sites.get(a), sites.get(b));
    return a == b ? covariance + TargetField.nugget(moments, covariance) : covariance;
  }

  /** Each later time sees 1 - phi of the mean, through the noise of an innovation. */
  @Override
  public double effectiveTimes() {
    double phi = moments.autocorrelation();
    return phi == 1
        ? 1
        : 1
            + (times - 1)
                * (1 - phi)
                * (1 - phi)
                / Math.max(1e-12, moments.start().innovation(phi));
  }
}
