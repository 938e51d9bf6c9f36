package org.outpost.records;

import java.util.List;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.gaussian.TimeStart;
import org.outpost.api.model.Block;
import org.outpost.api.space.Site;

/**
 * One estimate for all stations, as a Gaussian model. It does the predicting, never the drawing.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record StationMoments(
    StationDomain domain, double[] levels, double[][] covariances, double autocorrelation)
    implements GaussianModel, Moments {
  @Override
  public List<Site> targets() {
    return domain.candidates();
  }

  @Override
  public Moments moments(Block block) {
    return this;
  }

  @Override
  public double mean(Site site) {
    return levels[Station.indexOf(site)];
  }

  @Override
  public double covariance(Site a, Site b) {
    return covariances[Station.indexOf(a)][Station.indexOf(b)];
  }

  /** A station's own variance is part of its covariance: a sensor there reads it too. */
  @Override
  public double nugget() {
    return 0;
  }

  @Override
  public TimeStart start() {
    return TimeStart.STATIONARY;
  }
}
