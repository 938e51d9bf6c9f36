package org.outpost.optimisers.ace;

import java.util.List;
import org.outpost.api.Seed;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.optimisers.selection.Scored;

/** The paired test of a proposal against the design that it would replace. */
record Comparison(Scored incumbent, Scored proposal) {
  static Comparison of(Sample sample, Design incumbent, Design proposal) {
    List<Scored> pair = Scored.all(sample, List.of(incumbent, proposal));
    return new Comparison(pair.get(0), pair.get(1));
  }

  /** The proposal, with the posterior probability that it is the better; else the incumbent. */
  Scored winner(Seed position) {
    double probability = proposal.utility().minus(incumbent.utility()).probabilityPositive();
    return position.child("accept").generator().nextDouble() < probability ? proposal : incumbent;
  }
}
