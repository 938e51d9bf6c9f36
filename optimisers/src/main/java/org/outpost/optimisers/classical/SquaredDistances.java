package org.outpost.optimisers.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.space.Site;
import org.outpost.optimisers.spread.Distances;

/**
 * The criterion of k-means: the weighted sum of each target's squared distance to the nearest
 * sensor. A sensor that comes or goes changes only the targets that it serves.
 */
final class SquaredDistances implements ExpectedError {
  /** A row for each target, with its weight in it. */
  private final double[][] squares;

  /** Each target's term without the sensors that move, and with them. */
  private final double[] alone;

  private final double[] terms;

  /** The terms that {@link #sums} were made with. */
  private final double[] summed;

  private final double[] sums;
  private final List<Integer> sensors = new ArrayList<>();

  SquaredDistances(
      List<Site> sites, Map<Site, Double> targets, List<Site> fixed, Distances distances) {
    squares = new double[targets.size()][sites.size()];
    alone = new double[targets.size()];
    int t = 0;
    for (Map.Entry<Site, Double> target : targets.entrySet()) {
      for (int s = 0; s < sites.size(); s++) {
        squares[t][s] = term(target, sites.get(s), distances);
        alone[t] = Math.max(alone[t], squares[t][s]);
      }
      for (Site site : fixed) {
        alone[t] = Math.min(alone[t], term(target, site, distances));
      }
      t++;
    }
    terms = alone.clone();
    summed = new double[terms.length];
    sums = new double[sites.size()];
  }

  @Override
  public double value() {
    return Arrays.stream(terms).sum();
  }

  @Override
  public double[] ifAdded() {
    for (int t = 0; t < terms.length; t++) {
      if (terms[t] != summed[t]) {
        replace(sums, squares[t], summed[t], terms[t]);
        summed[t] = terms[t];
      }
    }
    return sums.clone();
  }

  @Override
  public void add(int site) {
    sensors.add(site);
    for (int t = 0; t < terms.length; t++) {
      terms[t] = Math.min(terms[t], squares[t][site]);
    }
  }

  @Override
  public void remove(int site) {
    sensors.remove(Integer.valueOf(site));
    for (int t = 0; t < terms.length; t++) {
      if (terms[t] == squares[t][site]) {
        terms[t] = alone[t];
        for (int other : sensors) {
          terms[t] = Math.min(terms[t], squares[t][other]);
        }
      }
    }
  }

  private static double term(Map.Entry<Site, Double> target, Site site, Distances distances) {
    double distance = distances.between(target.getKey(), site);
    return target.getValue() * distance * distance;
  }

  private static void replace(double[] sums, double[] row, double old, double now) {
    for (int s = 0; s < sums.length; s++) {
      sums[s] += Math.min(row[s], now) - Math.min(row[s], old);
    }
  }
}
