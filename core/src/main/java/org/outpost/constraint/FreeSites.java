package org.outpost.constraint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * The rules for the sensors that are not fixed.
 *
 * @param domain the open places
 * @param isOpen whether a site is one of them
 * @param fixed the fixed sensors
 * @param spacing how near two sensors may come
 * @param budget what they may cost
 * @param strata how many each part of the area may have
 * @param example an allowed design, on which a random one can always fall back
 */
record FreeSites(
    Domain domain,
    Predicate<Site> isOpen,
    List<Site> fixed,
    MinimumSpacing spacing,
    Budget budget,
    Strata strata,
    List<Site> example)
    implements DesignSpace.Rules {
  /** The random sites that each stage tries, for each sensor. */
  private static final int TRIES = 200;

  @Override
  public boolean allows(Design design) {
    List<Site> sites = design.sites();
    return budget.affords(sites)
        && sites.stream().allMatch(isOpen)
        && spacing.allows(sites)
        && strata.allows(sites);
  }

  @Override
  public Design randomDesign(RandomGenerator random) {
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < TRIES * example.size() && sites.size() < example.size(); i++) {
      Site site = domain.randomSite(random);
      if (spacing.isClear(site, sites)) {
        sites.add(site);
        if (!strata.mayGrow(sites, example.size() - sites.size())) {
          sites.remove(sites.size() - 1);
        }
      }
    }
    boolean allowed = sites.size() == example.size() && budget.affords(sites);
    return new Design(allowed ? sites : wander(random));
  }

  /** A random walk from the example, by allowed moves of one sensor. */
  private List<Site> wander(RandomGenerator random) {
    List<Site> sites = new ArrayList<>(example);
    int last = sites.size() - 1;
    for (int i = 0; i < TRIES * sites.size(); i++) {
      Collections.swap(sites, random.nextInt(sites.size()), last);
      Site before = sites.set(last, domain.randomSite(random));
      if (!spacing.isClear(sites.get(last), sites.subList(0, last))
          || !budget.affords(sites)
          || !strata.allows(sites)) {
        sites.set(last, before);
      }
    }
    return sites;
  }
}
