package org.outpost.constraint;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.space.Site;

/** Sites by number, from the cheapest up, and which of them are too near to each other. */
final class SpacingConflicts {
  private final List<Site> sites;
  private final MinimumSpacing spacing;
  private final double[] costs;
  private final @Nullable BitSet[] near;

  SpacingConflicts(List<Site> cheapestFirst, MinimumSpacing spacing, Budget budget) {
    this.sites = cheapestFirst;
    this.spacing = spacing;
    this.costs = sites.stream().mapToDouble(budget::cost).toArray();
    this.near = new BitSet[sites.size()];
  }

  int size() {
    return costs.length;
  }

  double cost(int site) {
    return costs[site];
  }

  List<Site> sites(BitSet chosen) {
    return chosen.stream().mapToObj(sites::get).toList();
  }

  /** The sites that clash with this one, itself included; not to be changed. */
  BitSet near(int site) {
    BitSet found = near[site];
    if (found == null) {
      found = new BitSet(size());
      for (int other = 0; other < size(); other++) {
        if (spacing.clash(sites.get(site), sites.get(other))) {
          found.set(other);
        }
      }
      near[site] = found;
    }
    return found;
  }
}
