package org.outpost.optimisers.exchange;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** Chooses the candidates that one move looks at. */
final class Shortlist {
  private record Neighbour(Site site, double distance) {}

  private final Domain domain;
  private final List<Site> candidates;
  private final int size;

  Shortlist(Domain domain, int most) {
    this(domain, domain.candidates(), most);
  }

  private Shortlist(Domain domain, List<Site> candidates, int most) {
    this.domain = domain;
    this.candidates = candidates;
    this.size = Math.min(most, candidates.size());
  }

  /** A shortlist of the same length, or shorter, from some of the candidates. */
  Shortlist among(Predicate<Site> wanted) {
    return new Shortlist(domain, candidates.stream().filter(wanted).toList(), size);
  }

  int size() {
    return size;
  }

  /** All the candidates if they fit; else a random subset that is densest round this site. */
  List<Site> around(Site centre, RandomGenerator random) {
    if (size == candidates.size()) {
      return candidates;
    }
    List<Neighbour> nearestFirst =
        candidates.stream()
            .map(site -> new Neighbour(site, domain.distance(centre, site)))
            .sorted(Comparator.comparingDouble(Neighbour::distance))
            .toList();
    return ranks(random).stream().mapToObj(rank -> nearestFirst.get(rank).site()).toList();
  }

  /**
   * Half of the ranks grow geometrically: the very nearest are all taken, and beyond them steps of
   * every length are on offer, however fine the candidates. The other half are uniform.
   */
  private BitSet ranks(RandomGenerator random) {
    BitSet ranks = new BitSet();
    int near = size / 2;
    for (int i = 0; i < near; i++) {
      double rank = Math.pow(candidates.size(), (i + random.nextDouble()) / near) - 1;
      ranks.set(ranks.nextClearBit((int) rank));
    }
    for (int taken = near; taken < size; ) {
      int rank = random.nextInt(candidates.size());
      if (!ranks.get(rank)) {
        ranks.set(rank);
        taken++;
      }
    }
    return ranks;
  }
}
