package org.outpost.api.space;

import java.util.List;
import org.outpost.api.Setup;

/** Where a design's sensors stand in relation to each other. */
public final class Layout {
  private final Domain domain;
  private final List<Site> sites;

  public Layout(Domain domain, List<Site> sites) {
    this.domain = domain;
    this.sites = List.copyOf(sites);
  }

  /** One sensor's site. */
  public Site site(int sensor) {
    return sites.get(sensor);
  }

  /** The straight distance between two sensors, in metres where the coordinate system is known. */
  public double distance(int a, int b) {
    return domain.distance(sites.get(a), sites.get(b));
  }

  /**
   * The distance between two sensors along the streams; infinite between separate networks. Defined
   * only where {@link Setup#hasStreams} holds.
   */
  public double streamDistance(int a, int b) {
    return domain.streamDistance(sites.get(a), sites.get(b));
  }
}
