package org.outpost.optimisers.refine;

import java.util.List;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;

/**
 * What a search may spend, and what that must win. Work is counted in scorings of one design on one
 * draw, and never by the clock, so that a search repeats exactly.
 */
final class Purse {
  /** The share of the utility that scoring one sensor on one draw of one time must win. */
  private static final double PRICE = 1e-10;

  /**
   * The most of such scorings in a search of up to so many sensors. More sensors get more in
   * proportion.
   */
  private static final double BUDGET = 4e7;

  private static final double USUAL_SENSORS = 20;

  /** Whatever a draw costs, each sensor can have so many first heats. */
  private static final int LEAST_HEATS = 20;

  private final double cost;
  private final double effort;
  private final int firstDraws;
  private final long budget;
  private long spent;

  /** The utility, or less where its level says nothing of how much a design can change it. */
  private double scale = Double.POSITIVE_INFINITY;

  Purse(Search search, double effort) {
    double sensors = search.space().sensors() + search.space().fixed().size();
    this.effort = effort;
    // Long series cost more, and are given more time too.
    this.cost = sensors * (1 + sensors / 100) * Math.pow(search.times(), 0.85) * search.cost();
    this.firstDraws =
        (int) Math.max(20, Math.min(500, 25_000 / (search.times() * Math.max(1, search.cost()))));
    this.budget =
        (long)
            Math.max(
                effort * BUDGET * Math.max(1, sensors / USUAL_SENSORS) / cost,
                Math.min(1, effort) * LEAST_HEATS * firstDraws * search.space().sensors());
  }

  /** The draws of a race's first heat. */
  int firstDraws() {
    return firstDraws;
  }

  long budget() {
    return budget;
  }

  long spent() {
    return spent;
  }

  long left() {
    return Math.max(0, budget - spent);
  }

  /** The utility that one scoring must be expected to win. */
  double price() {
    return PRICE * scale * cost / effort;
  }

  /** Lowers the size of utility that the price is a share of. */
  void lowerScale(double most) {
    scale = Math.min(scale, most);
  }

  /** Scores some designs, and pays for it. */
  List<Estimate> score(Sample sample, int draws, List<Design> designs) {
    spent += (long) designs.size() * draws;
    return sample.score(designs);
  }
}
