package org.outpost.constraint;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outpost.api.space.Site;

/**
 * Branch and bound over all designs. The sites are split into groups whose members all clash, so a
 * design has at most one from each: the groups that are left bound both its size and its cost.
 */
final class BranchAndBound {
  /** The search gives up after looking at so many sites. */
  private static final long MOST_LOOKS = 30_000_000;

  private final SpacingConflicts clashes;
  private final Budget budget;
  private final Strata strata;
  private final int[] groups;
  private final BitSet chosen = new BitSet();
  private long looks;

  BranchAndBound(SpacingConflicts clashes, Budget budget, Strata strata) {
    this.strata = strata;
    this.clashes = clashes;
    this.budget = budget;
    this.groups = new int[clashes.size()];
    BitSet left = all();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      BitSet fitting = (BitSet) left.clone();
      for (int site = first; site >= 0; site = fitting.nextSetBit(site + 1)) {
        groups[site] = first;
        left.clear(site);
        fitting.and(clashes.near(site));
      }
    }
  }

  Optional<List<Site>> find(int count) {
    return extend(all(), count, 0) ? Optional.of(clashes.sites(chosen)) : Optional.empty();
  }

  /** Whether the search ran to its end, so that finding nothing proves that there is nothing. */
  boolean isFinished() {
    return looks < MOST_LOOKS;
  }

  private boolean extend(BitSet open, int wanted, double spent) {
    if (wanted == 0) {
      return true;
    }
    while (looks < MOST_LOOKS && mayHold(open, wanted, spent)) {
      int site = open.nextSetBit(0);
      open.clear(site);
      BitSet rest = (BitSet) open.clone();
      rest.andNot(clashes.near(site));
      looks += clashes.size() / Long.SIZE;
      chosen.set(site);
      boolean fits = strata.isEmpty() || strata.mayGrow(clashes.sites(chosen), wanted - 1);
      if (fits && extend(rest, wanted - 1, spent + clashes.cost(site))) {
        return true;
      }
      chosen.clear(site);
    }
    return false;
  }

  private boolean mayHold(BitSet open, int wanted, double spent) {
    BitSet seen = new BitSet();
    int found = 0;
    double least = spent;
    for (int site = open.nextSetBit(0);
        site >= 0 && found < wanted;
        site = open.nextSetBit(site + 1)) {
      looks++;
      if (!seen.get(groups[site])) {
        seen.set(groups[site]);
        least += clashes.cost(site);
        found++;
      }
    }
    return found == wanted && budget.affords(least);
  }

  private BitSet all() {
    BitSet all = new BitSet();
    all.set(0, clashes.size());
    return all;
  }
}
