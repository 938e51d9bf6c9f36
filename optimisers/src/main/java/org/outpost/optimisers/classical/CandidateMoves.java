package org.outpost.optimisers.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.outpost.api.search.Search;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * The sites that a round of moves looks at: some from all over the domain, and some round each
 * sensor. In a continuous domain those include the targets and points between the candidates.
 */
public final class CandidateMoves {
  /** Of more candidates, an even selection is used. */
  private static final int MOST_CANDIDATES = 50_000;

  private final Domain domain;
  private final List<Site> candidates;

  /** The targets at which a sensor may stand, though they are no candidates. */
  private final List<Site> targets;

  /** Whether sensors may stand between the candidates, at any point or only by way of the axes. */
  private final boolean hasPoints;

  private final boolean slides;

  public CandidateMoves(Search search) {
    domain = search.space().domain();
    candidates = evenly(domain.candidates(), MOST_CANDIDATES, 0);
    targets =
        search.targets(search.seed().child("offers")).keySet().stream()
            .flatMap(target -> domain.at(target.x(), target.y()).stream())
            .toList();
    Site first = candidates.get(candidates.size() / 2);
    hasPoints = domain.at(first.x(), first.y()).isPresent();
    slides =
        !hasPoints
            && domain.axes(first, search.seed().child("offers").generator()).stream()
                .map(axis -> axis.through(first).apply(1 / Math.PI))
                .anyMatch(site -> !domain.candidates().contains(site));
  }

  /** About so many sites from all over the domain; all of them if they are not many more. */
  public Collection<Site> everywhere(int count, RandomGenerator random) {
    if (candidates.size() + targets.size() <= count + count / 2) {
      return both(candidates, targets);
    }
    List<Site> some = evenly(targets, count / 2, random.nextDouble());
    return both(scatter(count - some.size(), random), some);
  }

  /** About so many sites round each sensor, as far out as the next sensors, at all distances. */
  public Collection<Site> around(Design design, int each, RandomGenerator random) {
    Set<Site> sites = new LinkedHashSet<>();
    for (Site site : design.sites()) {
      List<Site> sensors = nearestFirst(site, design.sites(), Double.POSITIVE_INFINITY);
      double reach =
          sensors.size() > 2 ? domain.distance(site, sensors.get(2)) : Double.POSITIVE_INFINITY;
      List<Site> near = nearestFirst(site, candidates, reach);
      nearestFirst(site, targets, reach).stream().limit(each / 4).forEach(sites::add);
      if (slides) {
        domain.axes(site, random).forEach(axis -> slide(site, axis, each / 2, random, sites));
      }
      for (int i = 0, rank = -1; i < each && rank + 1 < near.size(); i++) {
        double wanted = Math.pow(near.size(), (i + random.nextDouble()) / each) - 1;
        rank = Math.min(near.size() - 1, Math.max(rank + 1, (int) wanted));
        Site other = near.get(rank);
        double share = random.nextDouble();
        sites.add(
            domain
                .at(
                    site.x() + share * (other.x() - site.x()),
                    site.y() + share * (other.y() - site.y()))
                .orElse(other));
      }
    }
    return sites;
  }

  /** Whether {@link #everywhere} gives every site there is. */
  public boolean isComplete(int count) {
    return candidates.size() <= count + count / 2 && !hasPoints && !slides;
  }

  /** Adds steps along an axis, from a thousandth to a quarter of its length. */
  private static void slide(Site site, Axis axis, int count, RandomGenerator random, Set<Site> to) {
    DoubleFunction<Site> line = axis.through(site);
    double here = 0.5;
    for (double step = 0.25; step > 1e-5; step /= 2) {
      here += axis.coordinate(line.apply(here)) < axis.coordinate(site) ? step : -step;
    }
    for (int i = 0; i < count; i++) {
      double step = (i % 2 == 0 ? 0.25 : -0.25) * Math.pow(0.004, random.nextDouble());
      to.add(line.apply(Math.max(0, Math.min(1, here + step))));
    }
  }

  /** One from each run of the list. Equal steps would fall in with the rows of a lattice. */
  private List<Site> scatter(int count, RandomGenerator random) {
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = (int) ((i + random.nextDouble()) * candidates.size() / count);
      sites.add(candidates.get(Math.min(candidates.size() - 1, index)));
    }
    return sites;
  }

  private List<Site> nearestFirst(Site centre, List<Site> sites, double reach) {
    long[] keys = new long[sites.size()];
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      double distance = domain.distance(centre, sites.get(i));
      if (distance <= reach) {
        // The bits of a positive float are in the order of its values.
        keys[count++] = (long) Float.floatToIntBits((float) distance) << 32 | i;
      }
    }
    Arrays.sort(keys, 0, count);
    List<Site> sorted = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      sorted.add(sites.get((int) keys[i]));
    }
    return sorted;
  }

  private static List<Site> evenly(List<Site> sites, int most, double offset) {
    if (sites.size() <= most) {
      return sites;
    }
    List<Site> some = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      some.add(sites.get(Math.min(sites.size() - 1, (int) ((i + offset) * sites.size() / most))));
    }
    return some;
  }

  static Collection<Site> both(Collection<Site> first, Collection<Site> second) {
    Set<Site> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }
}
