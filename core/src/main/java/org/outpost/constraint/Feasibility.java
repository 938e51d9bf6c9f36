package org.outpost.constraint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;

/**
 * Finds one design that keeps the spacing, the budget and the strata. That is an independent set of
 * a given size and weight, which is NP-hard, so the effort is bounded and a refusal says if it is a
 * proof. The searches take no seed: whether an experiment is refused must not depend on one.
 */
record Feasibility(Domain domain, MinimumSpacing spacing, Budget budget, Strata strata) {
  /** The most sites that are searched; their clashes take the square of this in bits. */
  private static final int MOST_SITES = 10_000;

  private static final int EDGE_WALKS = 200;

  /** So many sites of the domain, which has enough candidates that are cheap enough. */
  List<Site> find(int count) {
    if (count == 0 || (spacing.allowsReplicates() && strata.isEmpty())) {
      return Stream.generate(() -> domain.candidates().get(0)).limit(count).toList();
    }
    List<Site> all = budget.cheapestFirst(domain.candidates());
    List<Site> greedy = inOrder(all, count);
    if (greedy.size() == count && spacing.least() == 0 && !budget.affords(greedy)) {
      // The sets that the strata allow are the bases of a matroid, so this one is the cheapest.
      throw new SettingException(
          "budget",
          "no design exists: the cheapest that fills the strata costs %s. Raise the budget, or lower a stratum's min."
              .formatted(Decimals.format(budget.total(greedy))));
    }
    return greedy.size() == count && budget.affords(greedy) ? greedy : search(all, count);
  }

  /** Takes each site in turn that fits those before it, up to so many. */
  private List<Site> inOrder(List<Site> all, int count) {
    List<Site> taken = new ArrayList<>();
    for (int i = 0; i < all.size() && taken.size() < count; ) {
      Site site = all.get(i);
      boolean fits = spacing.isClear(site, taken);
      taken.add(site);
      if (!fits || !strata.mayGrow(taken, count - taken.size())) {
        taken.remove(taken.size() - 1);
        i++;
      }
    }
    return taken;
  }

  private List<Site> search(List<Site> all, int count) {
    RandomGenerator random = new Seed(0).generator();
    boolean complete = !spacing.replicates() && all.size() <= MOST_SITES;
    SpacingConflicts clashes =
        new SpacingConflicts(complete ? all : pool(all, random), spacing, budget);
    if (complete) {
      BranchAndBound exhaustive = new BranchAndBound(clashes, budget, strata);
      Optional<List<Site>> found = exhaustive.find(count);
      if (found.isPresent()) {
        return found.get();
      }
      if (exhaustive.isFinished()) {
        throw refusal("no design exists: no", count, "open candidates are", "");
      }
    }
    PackingSearch packing = new PackingSearch(clashes, budget, strata, random);
    return packing
        .find(count)
        .orElseThrow(
            () ->
                refusal(
                    "no design was found, though one may exist: a search met no",
                    count,
                    "open sites that are",
                    packing.most() < count ? " It fitted " + packing.most() + " at most." : ""));
  }

  private SettingException refusal(String verdict, int count, String sites, String best) {
    return new SettingException(
        "min_spacing",
        "%s %d %s all %s apart%s%s.%s Lower min_spacing%s or place fewer sensors."
            .formatted(
                verdict,
                count,
                sites,
                Decimals.format(spacing.least()),
                budget.isLimited() ? " and cost at most " + Decimals.format(budget.limit()) : "",
                strata.isEmpty() ? "" : ", within the limits of the strata",
                best,
                budget.isLimited() ? ", raise the budget," : ","));
  }

  /** The cheapest of many sites, with ties drawn at random. */
  private List<Site> pool(List<Site> all, RandomGenerator random) {
    List<Site> sites = new ArrayList<>(all);
    if (spacing.replicates()) {
      sites.addAll(edges(random));
    }
    for (int i = sites.size() - 1; i > 0; i--) {
      Collections.swap(sites, i, random.nextInt(i + 1));
    }
    return budget.cheapestFirst(sites).stream().distinct().limit(MOST_SITES).toList();
  }

  /** A tight design needs a region's edges and corners, which lie at the ends of its axes. */
  private List<Site> edges(RandomGenerator random) {
    List<Site> edges = new ArrayList<>();
    for (int walk = 0; walk < EDGE_WALKS; walk++) {
      Site site = domain.randomSite(random);
      List<Axis> axes = domain.axes(site, random);
      for (int step = 0; step < axes.size(); step++) {
        site = axes.get((walk + step) % axes.size()).through(site).apply(random.nextInt(2));
        // Where that end is closed, this gives the nearest open site.
        edges.add(domain.locate(site));
      }
    }
    return edges;
  }
}
