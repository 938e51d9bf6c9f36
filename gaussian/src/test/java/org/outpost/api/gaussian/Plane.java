package org.outpost.api.gaussian;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.space.Site;

/** Moments in a plane, with variance 2 and a mean that differs from site to site. */
record Plane(Kernel kernel, double range, double nugget, double autocorrelation, TimeStart start)
    implements Moments {
  static final double VARIANCE = 2;

  record Shape(
      int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
      implements Setup {}

  Plane(Kernel kernel, double range, double nugget, double autocorrelation) {
    this(kernel, range, nugget, autocorrelation, TimeStart.FRESH);
  }

  static List<Site> sites(RandomGenerator random, int count) {
    return Stream.generate(() -> Site.at(random.nextDouble(), random.nextDouble()))
        .limit(count)
        .toList();
  }

  static Block block(long seed, int sensors, int draws, int times) {
    return new Block(new Shape(sensors, times, 3, false, false), draws, new Seed(seed));
  }

  @Override
  public double mean(Site site) {
    return 10 + 3 * site.x() - site.y();
  }

  @Override
  public double covariance(Site a, Site b) {
    return VARIANCE * kernel.correlation(Math.hypot(a.x() - b.x(), a.y() - b.y()) / range);
  }

  /** Halves or doubles the residuals. */
  @Override
  public double drawScale(RandomGenerator random) {
    return random.nextBoolean() ? 0.5 : 2;
  }
}
