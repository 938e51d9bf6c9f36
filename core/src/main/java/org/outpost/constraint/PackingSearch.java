package org.outpost.constraint;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.outpost.api.space.Site;

/**
 * A tabu search over sets of sites that do not clash. It adds a site where one fits, and else swaps
 * one in for the only site that it clashes with, which shuffles the set until a gap opens.
 */
final class PackingSearch {
  /** Each step looks at every site. The search gives up after so many looks, or so many steps. */
  private static final int MOST_LOOKS = 100_000_000;

  private static final int MOST_STEPS = 200_000;

  /** A site that has left stays out for up to so many steps. */
  private static final int TENURE = 10;

  /** One step in so many takes any site, whatever it displaces, to leave a dead end. */
  private static final int SHAKE = 200;

  private final SpacingConflicts clashes;
  private final Budget budget;
  private final Strata strata;
  private final RandomGenerator random;
  private final BitSet chosen = new BitSet();

  /** For each site, the chosen ones that it clashes with. */
  private final int[] blockers;

  private final int[] barredUntil;
  private final int[] options;
  private int step;
  private int most;

  PackingSearch(SpacingConflicts clashes, Budget budget, Strata strata, RandomGenerator random) {
    this.strata = strata;
    this.clashes = clashes;
    this.budget = budget;
    this.random = random;
    this.blockers = new int[clashes.size()];
    this.barredUntil = new int[clashes.size()];
    this.options = new int[clashes.size()];
  }

  Optional<List<Site>> find(int count) {
    for (step = 0; step < Math.min(MOST_STEPS, MOST_LOOKS / clashes.size()); step++) {
      int site = next();
      add(site);
      if (!strata.isEmpty()
          && !strata.mayGrow(clashes.sites(chosen), count - chosen.cardinality())) {
        makeWay(site, count);
      }
      most = Math.max(most, chosen.cardinality());
      if (chosen.cardinality() == count) {
        if (budget.affords(chosen.stream().mapToDouble(clashes::cost).sum())) {
          return Optional.of(clashes.sites(chosen));
        }
        // The dearest goes, and at times another, so that a cheap site cannot block two others.
        remove(chosen.length() - 1);
        if (count > 1 && random.nextBoolean()) {
          remove(chosen.stream().toArray()[random.nextInt(count - 1)]);
        }
      }
    }
    return Optional.empty();
  }

  /** The most sites that fitted at once, whatever they cost. */
  int most() {
    return most;
  }

  /** Takes out one of the sites whose going lets the strata be kept, and bars it for a while. */
  private void makeWay(int newest, int count) {
    int[] surplus =
        chosen.stream()
            .filter(
                site -> {
                  BitSet rest = (BitSet) chosen.clone();
                  rest.clear(site);
                  return strata.mayGrow(clashes.sites(rest), count - rest.cardinality());
                })
            .toArray();
    remove(surplus.length == 0 ? newest : surplus[random.nextInt(surplus.length)]);
  }

  /** The cheapest site that fits; else, or with strata to fill, any that displaces one at most. */
  private int next() {
    int swaps = 0;
    for (int site = 0; site < blockers.length; site++) {
      if (blockers[site] <= 1 && barredUntil[site] <= step && !chosen.get(site)) {
        if (blockers[site] == 0 && strata.isEmpty()) {
          return site;
        }
        options[swaps++] = site;
      }
    }
    return swaps == 0 || random.nextInt(SHAKE) == 0
        ? random.nextInt(blockers.length)
        : options[random.nextInt(swaps)];
  }

  private void add(int site) {
    BitSet displaced = (BitSet) chosen.clone();
    displaced.and(clashes.near(site));
    displaced.stream().forEach(this::remove);
    chosen.set(site);
    count(site, 1);
  }

  private void remove(int site) {
    chosen.clear(site);
    barredUntil[site] = step + 2 + random.nextInt(TENURE);
    count(site, -1);
  }

  private void count(int site, int change) {
    BitSet near = clashes.near(site);
    for (int other = near.nextSetBit(0); other >= 0; other = near.nextSetBit(other + 1)) {
      blockers[other] += change;
    }
  }
}
