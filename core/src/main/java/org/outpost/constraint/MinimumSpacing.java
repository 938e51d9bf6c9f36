package org.outpost.constraint;

import java.util.HashSet;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.outpost.api.space.Site;

/**
 * How near a new sensor may come to any other.
 *
 * @param least the least distance, or 0
 * @param distance how it is measured
 * @param replicates whether the domain lets two sensors share a site
 */
record MinimumSpacing(double least, ToDoubleBiFunction<Site, Site> distance, boolean replicates) {
  /** Neighbours on a grid of exactly the least spacing must not clash by rounding. */
  private static final double ROUNDING = 1e-9;

  /** Whether two sensors may share a site under this spacing. */
  boolean allowsReplicates() {
    return replicates && least == 0;
  }

  boolean clash(Site a, Site b) {
    return least > 0
        ? distance.applyAsDouble(a, b) < least * (1 - ROUNDING)
        : !replicates && a.equals(b);
  }

  boolean isClear(Site site, List<Site> others) {
    for (Site other : others) {
      if (clash(site, other)) {
        return false;
      }
    }
    return true;
  }

  boolean allows(List<Site> sites) {
    if (least == 0) {
      return replicates || new HashSet<>(sites).size() == sites.size();
    }
    for (int i = 1; i < sites.size(); i++) {
      if (!isClear(sites.get(i), sites.subList(0, i))) {
        return false;
      }
    }
    return true;
  }
}
