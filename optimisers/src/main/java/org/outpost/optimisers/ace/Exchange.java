package org.outpost.optimisers.ace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.selection.Scored;

/** The proposal of the second phase: add the best replicate, and drop the least useful site. */
final class Exchange {
  private Exchange() {}

  /** The most designs that one proposal scores: each replicate, then each other site dropped. */
  static int designsScored(int sensors) {
    return 2 * sensors - 1;
  }

  /** A design with one site replaced by a replicate of another, unless none is allowed. */
  static Optional<Design> propose(Design design, Sample sample, Predicate<Design> allowed) {
    List<Design> enlarged =
        design.sites().stream()
            .filter(site -> !replacements(design, site, allowed).isEmpty())
            .map(design::plus)
            .toList();
    if (enlarged.isEmpty()) {
      return Optional.empty();
    }
    Site replicate = Scored.best(sample, enlarged).design().site(design.size());
    return Optional.of(Scored.best(sample, replacements(design, replicate, allowed)).design());
  }

  /** The replicate takes the dropped sensor's place, so the others keep their random numbers. */
  private static List<Design> replacements(
      Design design, Site replicate, Predicate<Design> allowed) {
    List<Design> designs = new ArrayList<>();
    for (int sensor = 0; sensor < design.size(); sensor++) {
      Design replaced = design.with(sensor, replicate);
      if (!design.site(sensor).equals(replicate) && allowed.test(replaced)) {
        designs.add(replaced);
      }
    }
    return designs;
  }
}
