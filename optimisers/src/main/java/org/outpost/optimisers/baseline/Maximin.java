package org.outpost.optimisers.baseline;

import java.util.Arrays;
import java.util.List;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/**
 * Spreads a design over some candidates by allowed moves of one sensor. A sensor's gap is its
 * distance to the nearest other. Its soft gap is (Σ d⁻ᵖ)^(-1/p) over all the others, which is never
 * more than the gap and tends to it as the power p grows (Morris and Mitchell, 1995).
 */
final class Maximin {
  private static final double HARD = Double.POSITIVE_INFINITY;

  /** Hard gaps jam as soon as each sensor is wedged; soft ones let the crowd push through. */
  private static final List<Double> POWERS = List.of(6.0, 24.0, HARD);

  /** A smaller gain may be rounding, on which the sensors could circle for ever. */
  private static final double LEAST_GAIN = 1 + 1e-9;

  private final DesignSpace space;
  private final List<Site> candidates;

  Maximin(DesignSpace space, List<Site> candidates) {
    this.space = space;
    this.candidates = candidates;
  }

  /** Moves each sensor in turn as far as it can go from those before it, then widens the gaps. */
  Design spread(Design start) {
    NearestSensors nearest = new NearestSensors(space.domain(), candidates);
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
  Design polish(Design design) {
    NearestSensors nearest = new NearestSensors(space.domain(), candidates);
    design.sites().forEach(nearest::add);
    return exchange(design, HARD, nearest);
  }

  /** The sensors' gaps, least first: the later ones break ties between designs. */
  double[] gaps(Design design) {
    double[] gaps = new double[design.size()];
    Arrays.setAll(gaps, sensor -> gap(design.site(sensor), design.without(sensor).sites(), HARD));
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
    for (int sensor = 0; settled < design.size(); sensor = (sensor + 1) % design.size()) {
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
    double[] distances = new double[others.size()];
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < distances.length; other++) {
      distances[other] = space.domain().distance(site, others.get(other));
      least = Math.min(least, distances[other]);
    }
    if (power == HARD || least == 0 || least == Double.POSITIVE_INFINITY) {
      return least;
    }
    // In units of the least distance, so that no power overflows.
    double sum = 0;
    for (double distance : distances) {
      sum += Math.pow(least / distance, power);
    }
    return least * Math.pow(sum, -1 / power);
  }
}
