package org.outpost.reml;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.outpost.api.InputException;
import org.outpost.api.readings.Quantiles;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * The distances that a pilot's sites can speak of: along the streams where they are joined.
 *
 * @param nearest the median distance from a site to its nearest neighbour
 * @param span the largest distance between two sites
 */
public record PilotDistances(double nearest, double span) {
  /** Of more sites, an even selection is measured against all. */
  private static final int MOST_SITES = 1100;

  static PilotDistances of(List<Site> sites, Domain domain) {
    double[] nearest = new double[Math.min(sites.size(), MOST_SITES)];
    double span = 0;
    for (int i = 0; i < nearest.length; i++) {
      Site site = sites.get((int) ((long) i * sites.size() / nearest.length));
      DoubleSummaryStatistics others =
          sites.stream()
              .mapToDouble(other -> distance(site, other, domain))
              .filter(distance -> distance > 0)
              .summaryStatistics();
      nearest[i] = others.getMin();
      span = Math.max(span, others.getMax());
    }
    if (span == 0) {
      throw new InputException("all sites are at one place. Check their coordinates.");
    }
    return new PilotDistances(Quantiles.medianInPlace(nearest), span);
  }

  /** Along the streams where they join the two, and else straight. */
  public static double distance(Site a, Site b, Domain domain) {
    double along = domain.hasStreams() ? domain.streamDistance(a, b) : Double.NaN;
    return Double.isFinite(along) ? along : domain.distance(a, b);
  }
}
