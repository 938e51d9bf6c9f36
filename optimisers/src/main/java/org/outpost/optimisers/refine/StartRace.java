package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;

/** Chooses among whole designs. They differ too much for a forecast, so draws alone decide. */
final class StartRace {
  /**
   * A whole design shares no sensor's work with the one before it, so it costs so many scorings.
   */
  private static final int COST = 3;

  private StartRace() {}

  /**
   * The best of some designs; of equals, the first.
   *
   * @param most the scorings that the race may take after its first heat
   */
  static Design winner(Heats heats, Purse purse, List<Design> designs, long most) {
    List<Design> field = designs;
    Map<Design, Double> sums = new HashMap<>();
    long end = purse.spent() + most;
    double draws = 0;
    for (int heat = 0; heat < Heats.COUNT && field.size() > 1; heat++) {
      int own = heats.draws(heat);
      Map<Design, Estimate> latest = new HashMap<>();
      Iterator<Estimate> scores = heats.score(heat, field).iterator();
      field.forEach(design -> latest.put(design, scores.next()));
      latest.forEach((design, score) -> sums.merge(design, own * score.value(), Double::sum));
      draws += own;
      List<Design> ranked =
          field.stream()
              .sorted(Comparator.comparingDouble(design -> -sums.getOrDefault(design, 0.0)))
              .toList();
      Design leader = ranked.get(0);
      int next = heats.draws(heat + 1);
      long affordable = (end - purse.spent()) / next;
      field = new ArrayList<>(List.of(leader));
      for (Design other : ranked.subList(1, ranked.size())) {
        double gap = (sums.getOrDefault(leader, 0.0) - sums.getOrDefault(other, 0.0)) / draws;
        double noise =
            Objects.requireNonNull(latest.get(leader))
                    .minus(Objects.requireNonNull(latest.get(other)))
                    .se()
                * Math.sqrt(own / draws);
        if (field.size() < (affordable > 4 ? affordable / 2 : affordable)
            && Heats.worth(noise, gap) > COST * purse.price() * next) {
          field.add(other);
        }
      }
    }
    return field.get(0);
  }
}
