package org.outpost.optimisers.spread;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/**
 * Spreads a design over some candidates by allowed moves of one sensor. A sensor's gap is its
 * distance to the nearest other, fixed or not. Its soft gap is (Σ d⁻ᵖ)^(-1/p) over all the others,
 * which is never more than the gap and tends to it as the power p grows (Morris and Mitchell,
 * 1995).
 */
public final class Maximin {
  private static final double HARD = Double.POSITIVE_INFINITY;

  /** Hard gaps jam as soon as each sensor is wedged; soft ones let the crowd push through. */
  private static final List<Double> POWERS = List.of(6.0, 24.0, HARD);

  /** A smaller gain may be rounding, on which the sensors could circle for ever. */
  private static final double LEAST_GAIN = 1 + 1e-9;

  /** A search from a random design sees about this many candidates at most. */
  private static final int START_CANDIDATES = 5000;

  /**
   * Along a river with fine candidates, each sensor only steps midway between its neighbours, so
   * the gaps even out ever more slowly. An exchange ends after looking at so many candidates.
   */
  private static final int MOST_LOOKS = 5_000_000;

  private final DesignSpace space;
  private final Distances distances;
  private final List<Site> candidates;

  public Maximin(DesignSpace space, Distances distances, List<Site> candidates) {
    this.space = space;
    this.distances = distances;
    this.candidates = candidates;
  }

  /** Spreads a random design, over a random subset of the candidates if they are many. */
  public Design fromRandom(Seed seed) {
    RandomGenerator random = seed.child("candidates").generator();
    double share = (double) START_CANDIDATES / candidates.size();
    List<Site> subset = candidates.stream().filter(site -> random.nextDouble() < share).toList();
    return new Maximin(space, distances, subset)
        .spread(space.randomDesign(seed.child("design").generator()));
  }

  /** Moves each sensor in turn as far as it can go from those before it, then widens the gaps. */
  private Design spread(Design start) {
    NearestSensors nearest = new NearestSensors(distances, candidates, space.fixed());
    Design design = start;
    for (int sensor = 0; sensor < design.size(); sensor++) {
      design = widest(design, sensor, HARD, nearest);
      nearest.add(design.site(sensor));
    }
    for (double power : POWERS) {
      design = exchange(design, power, nearest);
    }
    return design;
  }

  /** Widens the gaps of a design that is already spread. */
  public Design polish(Design design) {
    NearestSensors nearest = new NearestSensors(distances, candidates, space.fixed());
    design.sites().forEach(nearest::add);
    return exchange(design, HARD, nearest);
  }

  /** The sensors' gaps, least first: the later ones break ties between designs. */
  public double[] gaps(Design design) {
    double[] gaps = new double[design.size()];
    Design all =
        new Design(Stream.concat(design.sites().stream(), space.fixed().stream()).toList());
    Arrays.setAll(gaps, sensor -> gap(all.site(sensor), all.without(sensor).sites(), HARD));
    Arrays.sort(gaps);
    return gaps;
  }

  /**
   * Moves any sensor that can widen its own gap, not only the closest pair, which makes room for
   * that pair and gets past ties. Each move lowers Σ d⁻ᵖ over all pairs, or with hard gaps raises
   * the sorted list of all distances in dictionary order, so the search ends.
   */
  private Design exchange(Design start, double power, NearestSensors nearest) {
    Design design = start;
    int settled = 0;
    int visits = Math.max(2 * design.size(), MOST_LOOKS / Math.max(1, candidates.size()));
    for (int visit = 0; visit < visits && settled < design.size(); visit++) {
      int sensor = visit % design.size();
      Design moved = widest(design, sensor, power, nearest);
      if (moved.equals(design)) {
        settled++;
      } else {
        design = moved;
        nearest.move(sensor, design.site(sensor));
        settled = 1;
      }
    }
    return design;
  }

  /** The allowed move of one sensor that widens its gap most; the same design if none does. */
  private Design widest(Design design, int sensor, double power, NearestSensors nearest) {
    List<Site> others = nearest.sitesWithout(sensor);
    Design best = design;
    double toBeat = LEAST_GAIN * gap(design.site(sensor), others, power);
    for (int candidate = 0; candidate < candidates.size(); candidate++) {
      if (nearest.distanceWithout(sensor, candidate) > toBeat) {
        Site site = candidates.get(candidate);
        double gap = gap(site, others, power);
        if (gap > toBeat && space.allows(design.with(sensor, site))) {
          best = design.with(sensor, site);
          toBeat = gap;
        }
      }
    }
    return best;
  }

  private double gap(Site site, List<Site> others, double power) {
    double[] apart = new double[others.size()];
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < apart.length; other++) {
      apart[other] = distances.between(site, others.get(other));
      least = Math.min(least, apart[other]);
    }
    if (power == HARD || least == 0 || least == Double.POSITIVE_INFINITY) {
      return least;
    }
    // In units of the least distance, so that no power overflows.
    double sum = 0;
    for (double distance : apart) {
      sum += Math.pow(least / distance, power);
    }
    return least * Math.pow(sum, -1 / power);
  }
}
