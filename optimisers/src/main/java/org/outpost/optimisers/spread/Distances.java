package org.outpost.optimisers.spread;

import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** The distances by which sensors are spread. */
@FunctionalInterface
public interface Distances {
  /** Longer than any river, in metres or in feet. */
  double BETWEEN_NETWORKS = 1e8;

  double between(Site a, Site b);

  /**
   * Stream distances. Infinite ones would all tie, and leave a sensor that has a network to itself
   * wherever it began; so separate networks are very far apart, plus the straight distance.
   */
  static Distances alongStreams(Domain domain) {
    return (a, b) -> {
      double along = domain.streamDistance(a, b);
      return Double.isFinite(along) ? along : BETWEEN_NETWORKS + domain.distance(a, b);
    };
  }
}
