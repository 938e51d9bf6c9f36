package org.outpost.optimisers.classical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/** An allowed design whose sensors move among a list of sites, with a criterion kept up to date. */
public final class MovableDesign {
  /** A smaller gain may be rounding, on which the sensors could circle for ever. */
  private static final double LEAST_GAIN = 1e-7;

  private final DesignSpace space;
  private final Map<Site, Integer> indices = new LinkedHashMap<>();
  private final List<Site> sites;
  private final ExpectedError error;
  private Design design;

  /** The sensors that the criterion counts. The others only hold a place, to keep the rules. */
  private int placed;

  /** A board of the design's own sites and some others, on which no sensor is placed yet. */
  public MovableDesign(
      DesignSpace space,
      Design design,
      Collection<Site> others,
      Criterion criterion,
      int priorPoints,
      Seed seed) {
    Stream.concat(others.stream(), design.sites().stream())
        .forEach(site -> indices.putIfAbsent(site, indices.size()));
    this.space = space;
    this.design = design;
    this.sites = new ArrayList<>(indices.keySet());
    this.error = criterion.among(sites, priorPoints, seed);
  }

  public Design design() {
    return design;
  }

  public List<Site> sites() {
    return sites;
  }

  public double value() {
    return error.value();
  }

  /** Leaves the first so many sensors where they are, and puts each other at the best site. */
  public MovableDesign select(int kept) {
    for (; placed < design.size(); placed++) {
      if (placed >= kept) {
        design = best(design, placed, error.ifAdded());
      }
      error.add(index(design.site(placed)));
    }
    return this;
  }

  /** Moves each sensor in turn to the best site, until none moves or the sweeps are spent. */
  public MovableDesign exchange(int sweeps) {
    int settled = 0;
    for (int visit = 0; visit < sweeps * placed && settled < placed; visit++) {
      int sensor = visit % placed;
      Design before = design;
      error.remove(index(design.site(sensor)));
      design = best(design, sensor, error.ifAdded());
      error.add(index(design.site(sensor)));
      settled = design.equals(before) ? settled + 1 : 1;
    }
    return this;
  }

  /** Stops counting the sensors from one on, which then only hold their places. */
  public MovableDesign keep(int count) {
    for (; placed > count; placed--) {
      error.remove(index(design.site(placed - 1)));
    }
    return this;
  }

  /**
   * Stops counting those of the sensors that the criterion misses least, until so many are left.
   * They go behind the others.
   */
  public MovableDesign dropTo(int count) {
    double[] without = new double[placed];
    for (int sensor = 0; sensor < placed; sensor++) {
      error.remove(index(design.site(sensor)));
      without[sensor] = error.value();
      error.add(index(design.site(sensor)));
    }
    Stream<Site> ranked =
        IntStream.range(0, placed)
            .boxed()
            .sorted(Comparator.comparingDouble(sensor -> -without[sensor]))
            .map(design::site);
    design = new Design(Stream.concat(ranked, design.sites().stream().skip(placed)).toList());
    return keep(count);
  }

  /** Changes to another design of the board's sites. */
  public MovableDesign moveTo(Design other) {
    for (int sensor = 0; sensor < placed; sensor++) {
      if (!other.site(sensor).equals(design.site(sensor))) {
        error.remove(index(design.site(sensor)));
        error.add(index(other.site(sensor)));
      }
    }
    design = other;
    return this;
  }

  /**
   * A design with one sensor at the allowed site of the least value, which may be its own. It
   * spoils the values.
   */
  public Design best(Design from, int sensor, double[] values) {
    double toBeat = values[index(from.site(sensor))] * (1 - LEAST_GAIN);
    while (true) {
      int best = 0;
      for (int site = 1; site < values.length; site++) {
        best = values[site] < values[best] ? site : best;
      }
      if (!(values[best] < toBeat)) {
        return from;
      }
      Design moved = from.with(sensor, sites.get(best));
      if (space.allows(moved)) {
        return moved;
      }
      values[best] = Double.POSITIVE_INFINITY;
    }
  }

  /** The place of a site on the board. */
  public int index(Site site) {
    return Objects.requireNonNull(indices.get(site));
  }
}
