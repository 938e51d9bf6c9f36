package org.outpost.reml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * For each reading, the few earlier ones that tell most of it. Readings are ordered by time, and at
 * random within a time, so that the first at each time have distant predecessors.
 */
final class Predecessors {
  /** With lasting offsets, a series' own readings so far back tell them from its persistence. */
  private static final int[] LONG_LAGS = {1, 2, 4, 8, 24, 72};

  private static final int[] LAGS = {1};

  /** Where each visit has a time of its own, some of the nearest among the latest count too. */
  private static final int LATEST = 100;

  private final Observations data;
  private final Domain domain;
  private final int most;

  /** For each series, its readings so far. */
  private final List<List<Integer>> seen = new ArrayList<>();

  private final int[][] neighbours;
  private final int[] order;

  private Predecessors(Observations data, Domain domain, int most) {
    this.data = data;
    this.domain = domain;
    this.most = most;
    this.neighbours = new int[data.series().size()][];
    data.series().forEach(site -> seen.add(new ArrayList<>()));
    long[] keys = new Seed(0).child("order").generator().longs(data.readings().size()).toArray();
    this.order =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(this::time).thenComparingLong(i -> keys[i]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** At most so many predecessors for each reading, and then the reading itself. */
  static int[][] of(Observations data, Domain domain, int most) {
    Predecessors all = new Predecessors(data, domain, most);
    int[][] sets = new int[all.order.length][];
    for (int rank = 0; rank < sets.length; rank++) {
      int reading = all.order[rank];
      IntStream chosen = rank <= most ? Arrays.stream(all.order, 0, rank) : all.chosen(rank);
      sets[reading] = IntStream.concat(chosen, IntStream.of(reading)).toArray();
      all.seen.get(all.series(reading)).add(reading);
    }
    return sets;
  }

  private IntStream chosen(int rank) {
    int reading = order[rank];
    int series = series(reading);
    Set<Integer> chosen = new LinkedHashSet<>();
    List<Integer> own = seen.get(series);
    for (int lag : data.siteOffsets() ? LONG_LAGS : LAGS) {
      if (lag <= own.size()) {
        chosen.add(own.get(own.size() - lag));
      }
    }
    if (data.hasTime()) {
      int[] latest = Arrays.copyOfRange(order, Math.max(0, rank - LATEST), rank);
      Arrays.stream(nearest(series, latest, this::series, most / 6)).forEach(chosen::add);
    }
    // In a series' first readings the others' are few, so it looks again as they come.
    if (neighbours[series] == null || Integer.bitCount(own.size()) == 1) {
      int[] begun =
          IntStream.range(0, seen.size())
              .filter(other -> other != series && !seen.get(other).isEmpty())
              .toArray();
      neighbours[series] = nearest(series, begun, other -> other, most);
    }
    for (int other : neighbours[series]) {
      List<Integer> its = seen.get(other);
      int last = its.get(its.size() - 1);
      chosen.add(last);
      // A neighbour's reading tells of this one by how it differs from the one before.
      if (its.size() > 1 && !own.isEmpty() && time(last) > time(own.get(own.size() - 1))) {
        chosen.add(its.get(its.size() - 2));
      }
    }
    return chosen.stream().limit(most).mapToInt(Integer::intValue);
  }

  /** So many of some items, the nearest to a series first. */
  private int[] nearest(int series, int[] items, IntUnaryOperator seriesOf, int count) {
    int[] best = new int[Math.min(count, items.length)];
    double[] distances = new double[best.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Site site = data.series().get(series);
    for (int item : items) {
      double distance =
          PilotDistances.distance(site, data.series().get(seriesOf.applyAsInt(item)), domain);
      for (int place = best.length - 1; place >= 0 && distance < distances[place]; place--) {
        if (place + 1 < best.length) {
          best[place + 1] = best[place];
          distances[place + 1] = distances[place];
        }
        best[place] = item;
        distances[place] = distance;
      }
    }
    return best;
  }

  private int series(int reading) {
    return data.readings().get(reading).series();
  }

  private int time(int reading) {
    return data.readings().get(reading).time();
  }
}
