package org.outpost.constraint;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** Says in words how a user's design breaks the constraints. */
record Breaches(Roster roster, Exclusion exclusion, MinimumSpacing spacing, Budget budget) {
  List<String> of(List<Site> sites, List<String> names) {
    int[] fixed = roster.fixedIndices(sites);
    List<String> unlisted = new ArrayList<>();
    List<String> excluded = new ArrayList<>();
    List<String> crowded = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      if (fixed[i] >= 0) {
        continue;
      }
      Site site = sites.get(i);
      List<Site> others = new Design(sites).without(i).sites();
      if (!roster.admits(site)) {
        unlisted.add(names.get(i));
      }
      if (exclusion.covers(site)) {
        excluded.add(names.get(i));
      }
      if (spacing.least() > 0 && !spacing.isClear(site, others)) {
        crowded.add(names.get(i));
      }
    }
    List<String> breaches = new ArrayList<>();
    add(breaches, "'fixed': it lacks", roster.missing(sites));
    add(breaches, "'candidates': the list lacks", unlisted);
    add(breaches, "'exclude': the polygons cover", excluded);
    add(breaches, "'min_spacing': another sensor is too near to", crowded);
    List<Site> added = roster.added(sites);
    if (!budget.affords(added)) {
      breaches.add(
          "it breaks 'budget': its new sites cost %s, and the budget is %s."
              .formatted(Decimals.format(budget.total(added)), Decimals.format(budget.limit())));
    }
    return breaches;
  }

  private static void add(List<String> breaches, String what, List<String> names) {
    if (!names.isEmpty()) {
      breaches.add("it breaks " + what + " " + Names.list(names) + ".");
    }
  }
}
