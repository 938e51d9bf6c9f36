package org.outpost.api.gaussian;

import java.util.random.RandomGenerator;
import org.outpost.api.Setup;
import org.outpost.api.space.Site;

/**
 * A Gaussian model with one block's parameters. The residuals from the mean are e(1) ~ N(0, S) and
 * e(t) = autocorrelation * e(t - 1) + an innovation, where S is the covariance plus the nugget. The
 * {@link #start} gives the innovation.
 */
public interface Moments {
  /** The expected value at a site. */
  double mean(Site site);

  /** The covariance between two sites, or of a site with itself, without the nugget. */
  double covariance(Site a, Site b);

  /**
   * The variance that each sensor and each target has on its own, even where two share a place. It
   * is raised to 1e-10 of the site's variance, so that such sites can be told apart.
   */
  double nugget();

  /** The AR(1) coefficient in time. */
  default double autocorrelation() {
    return 0;
  }

  /**
   * Whether S is the covariance of each innovation, as by default, or of each reading.
   *
   * @since 0.2
   */
  default TimeStart start() {
    return TimeStart.FRESH;
  }

  /**
   * A factor on the residuals of one draw or one training row. Asked only where {@link
   * Setup#redrawsVariance} holds.
   */
  default double drawScale(RandomGenerator random) {
    return 1;
  }
}
