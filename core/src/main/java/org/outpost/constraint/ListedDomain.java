package org.outpost.constraint;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** The candidates that the user lists. No two sensors share one. */
final class ListedDomain extends NarrowedDomain {
  ListedDomain(Domain model, List<Site> candidates) {
    super(model, candidates);
  }

  @Override
  public List<Axis> axes(Site site, RandomGenerator random) {
    return List.of(
        new Corridor(candidates(), Site::x, Site::y), new Corridor(candidates(), Site::y, Site::x));
  }

  /**
   * Of m scattered candidates hardly any two share a coordinate. The 2 √m that are nearest to the
   * line through a site stand for that line, so that the utility still varies smoothly along it.
   */
  private record Corridor(
      List<Site> candidates, ToDoubleFunction<Site> along, ToDoubleFunction<Site> across)
      implements Axis {
    @Override
    public DoubleFunction<Site> through(Site site) {
      double line = across.applyAsDouble(site);
      double[] offsets =
          candidates.stream()
              .mapToDouble(c -> Math.abs(across.applyAsDouble(c) - line))
              .sorted()
              .toArray();
      double width = offsets[Math.min(offsets.length - 1, (int) (2 * Math.sqrt(offsets.length)))];
      List<Site> near =
          candidates.stream()
              .filter(c -> Math.abs(across.applyAsDouble(c) - line) <= width)
              .toList();
      return Axis.over(near, along).through(site);
    }

    @Override
    public double coordinate(Site site) {
      return along.applyAsDouble(site);
    }
  }
}
