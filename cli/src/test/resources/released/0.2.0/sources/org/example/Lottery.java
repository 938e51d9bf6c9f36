package org.example;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.settings.Range;
import org.outpost.api.space.Design;

/** Takes the best of a few random designs. */
public final class Lottery implements Optimiser.Provider<Lottery.Settings> {
  public record Settings(@Range(min = 1) int tickets) {}

  @Override
  public String id() {
    return "lottery";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> {
      RandomGenerator random = search.seed().child("designs").generator();
      List<Design> designs =
          Stream.generate(() -> search.space().randomDesign(random)).limit(settings.tickets()).toList();
      try (Sample sample = search.sample(search.seed().child("draws"), 200)) {
        List<Estimate> scores = sample.score(designs);
        int best = 0;
        for (int i = 1; i < designs.size(); i++) {
          best = scores.get(i).minus(scores.get(best)).value() > 0 ? i : best;
        }
        search.trace(1, 0, designs.get(best), scores.get(best));
        return designs.get(best);
      }
    };
  }
}
