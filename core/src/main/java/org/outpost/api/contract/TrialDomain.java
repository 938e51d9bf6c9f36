package org.outpost.api.contract;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.Setup;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** Candidates in the unit square. With streams, each column drains to a river along its foot. */
final class TrialDomain implements Domain {
  private final List<Site> candidates;
  private final boolean streams;

  TrialDomain(Setup setup) {
    int side = Math.max(5, (int) Math.sqrt(2.0 * setup.sensors()) + 1);
    List<Site> sites = new ArrayList<>();
    for (int column = 0; column < side; column++) {
      for (int row = 0; row < side; row++) {
        sites.add(Site.named("c" + sites.size(), column / (side - 1.0), row / (side - 1.0)));
      }
    }
    this.candidates = List.copyOf(sites);
    this.streams = setup.hasStreams();
  }

  @Override
  public List<Site> candidates() {
    return candidates;
  }

  @Override
  public boolean hasStreams() {
    return streams;
  }

  @Override
  public double streamDistance(Site a, Site b) {
    if (!streams) {
      return Domain.super.streamDistance(a, b);
    }
    return a.x() == b.x() ? Math.abs(a.y() - b.y()) : a.y() + Math.abs(a.x() - b.x()) + b.y();
  }
}
