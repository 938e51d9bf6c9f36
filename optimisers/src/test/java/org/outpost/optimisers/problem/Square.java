package org.outpost.optimisers.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** A continuous square, in which sensors may share a site. */
public record Square(double low, double high) implements Domain {
  /** A grid over the square with so many sites along each side. */
  public List<Site> grid(int side) {
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        sites.add(Site.at(at(i / (side - 1.0)), at(j / (side - 1.0))));
      }
    }
    return sites;
  }

  @Override
  public List<Site> candidates() {
    return grid(41);
  }

  @Override
  public Site randomSite(RandomGenerator random) {
    return Site.at(at(random.nextDouble()), at(random.nextDouble()));
  }

  @Override
  public List<Axis> axes(Site site, RandomGenerator random) {
    return List.of(axis(true), axis(false));
  }

  @Override
  public boolean allowsReplicates() {
    return true;
  }

  /** The axis along x, or along y. */
  public Axis axis(boolean alongX) {
    return new Axis() {
      @Override
      public DoubleFunction<Site> through(Site site) {
        return fraction ->
            alongX ? Site.at(at(fraction), site.y()) : Site.at(site.x(), at(fraction));
      }

      @Override
      public double coordinate(Site site) {
        return alongX ? site.x() : site.y();
      }
    };
  }

  private double at(double fraction) {
    return low + fraction * (high - low);
  }
}
