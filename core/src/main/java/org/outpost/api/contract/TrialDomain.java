package org.outpost.api.contract;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.Setup;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** Candidates in the unit square. With streams, each column drains to a river along its foot. */
record TrialDomain(List<Site> candidates, boolean hasStreams) implements Domain {
  TrialDomain(Setup setup) {
    this(grid(setup.sensors()), setup.hasStreams());
  }

  private static List<Site> grid(int sensors) {
    int side = Math.max(5, (int) Math.sqrt(2.0 * sensors) + 1);
    List<Site> sites = new ArrayList<>();
    for (int column = 0; column < side; column++) {
      for (int row = 0; row < side; row++) {
        sites.add(Site.named("c" + sites.size(), column / (side - 1.0), row / (side - 1.0)));
      }
    }
    return List.copyOf(sites);
  }

  @Override
  public double streamDistance(Site a, Site b) {
    if (!hasStreams) {
      return Domain.super.streamDistance(a, b);
    }
    return a.x() == b.x() ? Math.abs(a.y() - b.y()) : a.y() + Math.abs(a.x() - b.x()) + b.y();
  }
}
