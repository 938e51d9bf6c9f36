package org.outpost.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;

/** The places that are open to one new sensor, wherever the other new ones stand. */
record OpenPlaces(
    Domain model,
    ListedSites roster,
    Exclusion exclusion,
    MinimumSpacing spacing,
    Budget budget,
    Strata strata) {
  boolean isOpen(Site site) {
    return roster.admits(site) && !exclusion.covers(site) && spacing.isClear(site, roster.fixed());
  }

  /**
   * The open places, for a design with so many new sensors.
   *
   * @throws SettingException if they are too few or too dear
   */
  Domain domain(int free) {
    boolean listed = !roster.listed().isEmpty();
    List<Site> all =
        listed
            ? roster.listed()
            : Stream.concat(model.candidates().stream(), strata.inside(model)).toList();
    List<Site> open = all.stream().filter(this::isOpen).toList();
    if (open.size() < (spacing.replicates() ? Math.min(1, free) : free)) {
      throw tooFew(all, open.size(), free);
    }
    if (!strata.isEmpty()) {
      strata.requireRoom(open, free, spacing.allowsReplicates());
    }
    return listed
        ? new ListedDomain(model, affordable(open, free))
        : new OpenDomain(model, open, this::isOpen, spacing);
  }

  /** Those that fit the budget together with the cheapest others. */
  private List<Site> affordable(List<Site> open, int free) {
    if (free == 0 || !budget.isLimited()) {
      return open;
    }
    List<Site> cheapest = budget.cheapestFirst(open).subList(0, free);
    if (!budget.affords(cheapest)) {
      throw new SettingException(
          "budget",
          ("no design exists: the cheapest %d of the %d open candidates cost %s. Raise the budget,"
                  + " or place fewer sensors.")
              .formatted(free, open.size(), Decimals.format(budget.total(cheapest))));
    }
    double others = budget.total(cheapest.subList(0, free - 1));
    return open.stream().filter(site -> budget.affords(others + budget.cost(site))).toList();
  }

  private SettingException tooFew(List<Site> all, int open, int free) {
    long excluded = all.stream().filter(exclusion::covers).count();
    long taken = all.size() - open - excluded;
    List<String> reasons = new ArrayList<>();
    if (excluded > 0) {
      reasons.add("'exclude' covers " + excluded);
    }
    if (taken > 0) {
      reasons.add(
          (spacing.least() > 0
                  ? "'min_spacing' from fixed sensors rules out "
                  : "fixed sensors take ")
              + taken);
    }
    String why = reasons.isEmpty() ? "" : " (" + String.join(", and ", reasons) + ")";
    if (spacing.replicates()) {
      return new SettingException(
          excluded > 0 ? "exclude" : "min_spacing",
          ("no design was found: of %d points all over the region, none is open%s. If there is a"
                  + " gap between them, list sites in it under 'candidates'.")
              .formatted(all.size(), why));
    }
    return new SettingException(
        "sensors",
        ("no design exists: there are %d sensors to place, and only %d of the %d candidates are"
                + " open%s. Give more candidates or fewer sensors.")
            .formatted(free, open, all.size(), why));
  }
}
