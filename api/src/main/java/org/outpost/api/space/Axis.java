package org.outpost.api.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** One coordinate of one sensor: a direction in a region, or a path down a river. */
public interface Axis {
  /**
   * The sites that differ from this one in this coordinate alone. The function takes a fraction
   * from 0 to 1, both included, and runs through those sites evenly and in order of their
   * coordinate.
   */
  DoubleFunction<Site> through(Site site);

  /** A site's value of this coordinate, in any unit. */
  double coordinate(Site site);

  /** An axis through a list of sites, which need not be in order. */
  static Axis over(List<? extends Site> sites, ToDoubleFunction<Site> coordinate) {
    List<Site> sorted = new ArrayList<>(sites);
    sorted.sort(Comparator.comparingDouble(coordinate));
    return new Axis() {
      @Override
      public DoubleFunction<Site> through(Site site) {
        return fraction ->
            sorted.get(Math.min(sorted.size() - 1, (int) (fraction * sorted.size())));
      }

      @Override
      public double coordinate(Site site) {
        return coordinate.applyAsDouble(site);
      }
    };
  }
}
