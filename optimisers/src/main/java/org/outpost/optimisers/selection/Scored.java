package org.outpost.optimisers.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;

/**
 * A design with an estimate of its utility.
 *
 * @param design the design
 * @param utility its estimate on some sample
 */
public record Scored(Design design, Estimate utility) {
  /** Puts higher estimates first. */
  public static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(scored -> -scored.utility().value());

  /** Scores the designs in one call, so that their estimates are paired. */
  public static List<Scored> all(Sample sample, List<Design> designs) {
    List<Estimate> estimates = sample.score(designs);
    List<Scored> scored = new ArrayList<>();
    for (int i = 0; i < designs.size(); i++) {
      scored.add(new Scored(designs.get(i), estimates.get(i)));
    }
    return List.copyOf(scored);
  }

  /** The design with the highest estimate; of equals, the first. */
  public static Scored best(Sample sample, List<Design> designs) {
    return Collections.min(all(sample, designs), BEST_FIRST);
  }
}
