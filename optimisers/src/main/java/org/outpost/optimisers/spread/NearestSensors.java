package org.outpost.optimisers.spread;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.space.Site;

/**
 * The two nearest sensors of each candidate. They give its distance to the design less any one
 * sensor, in memory that grows only with the number of candidates.
 */
final class NearestSensors {
  private static final int NONE = -1;

  private final Distances distances;
  private final List<Site> candidates;

  /** The number of fixed sensors, which come first in the list and have no number outside it. */
  private final int fixed;

  private final List<Site> sensors = new ArrayList<>();
  private final int[] first;
  private final int[] second;
  private final double[] firstDistance;
  private final double[] secondDistance;

  NearestSensors(Distances distances, List<Site> candidates, List<Site> fixed) {
    this.distances = distances;
    this.candidates = candidates;
    first = new int[candidates.size()];
    second = new int[candidates.size()];
    firstDistance = new double[candidates.size()];
    secondDistance = new double[candidates.size()];
    for (int candidate = 0; candidate < candidates.size(); candidate++) {
      forget(candidate);
    }
    this.fixed = fixed.size();
    fixed.forEach(this::add);
  }

  /** Places the next sensor. */
  void add(Site site) {
    sensors.add(site);
    for (int candidate = 0; candidate < candidates.size(); candidate++) {
      offer(candidate, sensors.size() - 1);
    }
  }

  void move(int free, Site site) {
    int sensor = fixed + free;
    sensors.set(sensor, site);
    for (int candidate = 0; candidate < candidates.size(); candidate++) {
      if (first[candidate] == sensor || second[candidate] == sensor) {
        forget(candidate);
        for (int other = 0; other < sensors.size(); other++) {
          offer(candidate, other);
        }
      } else {
        offer(candidate, sensor);
      }
    }
  }

  /** The sites of the placed sensors other than this one. */
  List<Site> sitesWithout(int free) {
    int sensor = fixed + free;
    List<Site> others = new ArrayList<>(sensors);
    if (sensor < others.size()) {
      others.remove(sensor);
    }
    return others;
  }

  /** The distance from a candidate to the nearest placed sensor other than this one. */
  double distanceWithout(int sensor, int candidate) {
    return first[candidate] == fixed + sensor
        ? secondDistance[candidate]
        : firstDistance[candidate];
  }

  private void forget(int candidate) {
    first[candidate] = NONE;
    second[candidate] = NONE;
    firstDistance[candidate] = Double.POSITIVE_INFINITY;
    secondDistance[candidate] = Double.POSITIVE_INFINITY;
  }

  private void offer(int candidate, int sensor) {
    double distance = distances.between(candidates.get(candidate), sensors.get(sensor));
    if (distance < firstDistance[candidate]) {
      second[candidate] = first[candidate];
      secondDistance[candidate] = firstDistance[candidate];
      first[candidate] = sensor;
      firstDistance[candidate] = distance;
    } else if (distance < secondDistance[candidate]) {
      second[candidate] = sensor;
      secondDistance[candidate] = distance;
    }
  }
}
