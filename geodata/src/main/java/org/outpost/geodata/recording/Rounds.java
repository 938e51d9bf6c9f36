package org.outpost.geodata.recording;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Groups the times of loggers whose clocks differ into rounds, in which each reads once at most.
 */
final class Rounds {
  /** With fewer rows that join another, these are strays, and the clocks agree. */
  private static final double FEWEST_JOINED = 0.02;

  private static final int SAMPLED_STEPS = 5000;

  /** A round is shorter than the shortest usual step, with room for a clock's jitter. */
  private static final double LONGEST = 0.95;

  private Rounds() {}

  /** The ranks in time of the rows that are in the same round as the row before. */
  static BitSet joined(TimeIndex index, Collection<RecordingBuilder.Sensor> sensors) {
    int rows = index.size();
    BitSet joined = new BitSet();
    if (sensors.size() < 2
        || sensors.stream()
            .anyMatch(one -> one.rows().cardinality() > (1 - FEWEST_JOINED) * rows)) {
      return joined;
    }
    IntUnaryOperator order = index.order();
    IntToDoubleFunction time = rank -> index.time(order.applyAsInt(rank));
    double step =
        sensors.stream()
            .mapToDouble(one -> step(one, rows, order, time))
            .filter(own -> own > 0)
            .min()
            .orElse(0);
    List<BitSet> present = sensors.stream().map(RecordingBuilder.Sensor::rows).toList();
    for (int first = 0; first < rows; ) {
      BitSet seen = readers(present, order.applyAsInt(first));
      int end = first + 1;
      for (;
          end < rows && time.applyAsDouble(end) - time.applyAsDouble(first) < LONGEST * step;
          end++) {
        BitSet next = readers(present, order.applyAsInt(end));
        if (next.intersects(seen)) {
          break;
        }
        seen.or(next);
      }
      end = end == rows ? end : cut(time, first, end);
      joined.set(first + 1, end);
      first = end;
    }
    return joined.cardinality() < FEWEST_JOINED * rows ? new BitSet() : joined;
  }

  /** The round ends at its last long pause, so that one that was entered late is not prolonged. */
  private static int cut(IntToDoubleFunction time, int first, int end) {
    IntToDoubleFunction pause = rank -> time.applyAsDouble(rank) - time.applyAsDouble(rank - 1);
    double longest = IntStream.rangeClosed(first + 1, end).mapToDouble(pause).max().orElseThrow();
    return IntStream.rangeClosed(first + 1, end)
        .filter(rank -> pause.applyAsDouble(rank) >= longest / 2)
        .max()
        .orElseThrow();
  }

  private static BitSet readers(List<BitSet> present, int row) {
    BitSet readers = new BitSet();
    for (int sensor = 0; sensor < present.size(); sensor++) {
      readers.set(sensor, present.get(sensor).get(row));
    }
    return readers;
  }

  /** The median time between a sensor's readings; 0 if it has under three. */
  private static double step(
      RecordingBuilder.Sensor sensor, int rows, IntUnaryOperator order, IntToDoubleFunction time) {
    double[] times =
        IntStream.range(0, rows)
            .filter(rank -> sensor.rows().get(order.applyAsInt(rank)))
            .limit(SAMPLED_STEPS)
            .mapToDouble(time)
            .toArray();
    return times.length < 3 ? 0 : TimeStep.typical(times);
  }
}
