package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;

/**
 * When the stations are expected to be out. By default that is as in the recent history, so that
 * outages which struck together do so again.
 *
 * @param gaps for each station, the times that it misses, out of the length
 * @param silent the stations that have stopped reporting, and are not expected back
 * @param absent the stations that measure only other quantities
 */
record Outages(List<BitSet> gaps, int length, BitSet silent, BitSet absent) {
  /** The recent history is its last third, but at most a year and at least so many times. */
  private static final int FEWEST_RECENT = 24;

  /**
   * Outages that follow from a given reliability last so many times on average, within a record of
   * this length or more.
   */
  private static final int USUAL_OUTAGE = 12;

  private static final int LEAST_LENGTH = 5000;

  /**
   * The outages of one quantity.
   *
   * @param reliability gives the share of readings that a station delivers, where the user has said
   */
  static Outages of(
      HistoryEstimate estimate, BitSet absent, Function<Station, OptionalDouble> reliability) {
    int end = estimate.history().length();
    int recent = recent(estimate.history());
    int length = recent * (1 + LEAST_LENGTH / recent);
    List<BitSet> gaps = new ArrayList<>();
    BitSet silent = new BitSet();
    for (Station station : estimate.stations().all()) {
      BitSet past = estimate.past().gaps().get(station.index());
      OptionalDouble given = reliability.apply(station);
      silent.set(
          station.index(),
          given.isPresent() ? given.getAsDouble() == 0 : hasFallenSilent(past, end, recent));
      BitSet own = new BitSet();
      if (absent.get(station.index()) || silent.get(station.index())) {
        own.set(0, length);
      } else if (given.isPresent()) {
        own =
            random(
                given.getAsDouble(),
                length,
                new Seed(0).child("outages").child(station.name()).generator());
      } else {
        IntStream.range(0, past.isEmpty() ? 0 : length)
            .filter(time -> past.get(end - recent + time % recent))
            .forEach(own::set);
      }
      gaps.add(own);
    }
    return new Outages(gaps, length, silent, absent);
  }

  /** The share of its readings that a station delivers. */
  double completeness(int station) {
    return 1 - (double) gaps.get(station).cardinality() / length;
  }

  /** Whether a station that measures the quantity is ever out. */
  boolean exist() {
    return IntStream.range(0, gaps.size()).anyMatch(i -> !absent.get(i) && !gaps.get(i).isEmpty());
  }

  /** Whether a sensor at a station gives no reading at all. */
  boolean isUseless(int station) {
    return silent.get(station) || absent.get(station);
  }

  /** The targets' weights, with a mean of 1 again once the absent stations have none. */
  double[] counted(double[] weights) {
    double[] counted =
        IntStream.range(0, weights.length)
            .mapToDouble(i -> absent.get(i) ? 0 : weights[i])
            .toArray();
    double mean = Arrays.stream(counted).average().orElseThrow();
    return absent.isEmpty() || mean == 0
        ? weights
        : Arrays.stream(counted).map(weight -> weight / mean).toArray();
  }

  private static int recent(History history) {
    double[] times = history.times();
    long year =
        history.dated()
            ? Arrays.stream(times)
                .filter(time -> time > times[times.length - 1] - MeanTerms.YEAR)
                .count()
            : times.length;
    return (int) Math.min(times.length, Math.max(FEWEST_RECENT, Math.min(year, times.length / 3)));
  }

  /**
   * It has been out through all the recent history; or for half of it, and twice as long as any gap
   * that it came back from.
   */
  private static boolean hasFallenSilent(BitSet gaps, int end, int recent) {
    int since = gaps.previousClearBit(end - 1) + 1;
    int longest = 0;
    for (int from = gaps.nextSetBit(0);
        from >= 0 && from < since;
        from = gaps.nextSetBit(gaps.nextClearBit(from))) {
      longest = Math.max(longest, gaps.nextClearBit(from) - from);
    }
    return end - since >= Math.min(recent, Math.max(recent / 2, 2 * longest));
  }

  /** Runs of gaps at random places, which leave exactly a share of the times. */
  private static BitSet random(double share, int length, RandomGenerator random) {
    BitSet gaps = new BitSet();
    for (long left = Math.round((1 - share) * length); left > 0; ) {
      int time = random.nextInt(length);
      for (int run = 1 + random.nextInt(2 * USUAL_OUTAGE - 1); run > 0 && left > 0; run--, left--) {
        time = gaps.nextClearBit(time) < length ? gaps.nextClearBit(time) : gaps.nextClearBit(0);
        gaps.set(time);
      }
    }
    return gaps;
  }
}
