package org.outpost.geodata.recording;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outpost.geodata.table.TimeColumn;

/**
 * A file's times in order, as slots one usual step apart. A gap gets empty slots, so that no
 * detector takes the readings on either side of it for neighbours.
 */
public final class Timeline {
  /** A longer gap tells a detector nothing more. */
  private static final int LONGEST_GAP = 10_000;

  /** Gaps are shortened if they add more readings than this, and more than a quarter. */
  private static final int SPARE_READINGS = 2_000_000;

  private static final int SAMPLED_STEPS = 100_000;

  private final String name;
  private final boolean dated;
  private final TimeSpellings spellings;
  private final TimeIndex index;
  private final IntUnaryOperator order;
  private final BitSet joined;
  private final double step;
  private final BitSet filled = new BitSet();
  private int gaps;

  /** Receives a time that the file has. */
  @FunctionalInterface
  public interface Visitor<E extends Exception> {
    /** Receives its slot, and the row by which {@link #text} knows it. */
    void visit(int slot, int row) throws E;
  }

  /** Takes the ranks of the rows that are in one {@linkplain Rounds round} with the row before. */
  Timeline(
      TimeColumn column, TimeIndex index, TimeSpellings spellings, BitSet joined, int sensors) {
    this.joined = joined;
    this.name = column.name();
    this.dated = column.isDated();
    this.spellings = spellings;
    this.index = index;
    this.order = index.order();
    this.step = usualStep(index);
    long spare = Math.max(index.size() / 4, SPARE_READINGS / sensors);
    int longest = LONGEST_GAP;
    while (longest > 1 && added(index, longest) > spare) {
      longest /= 2;
    }
    filled.set(0);
    for (int rank = joined.nextClearBit(1);
        rank < index.size();
        rank = joined.nextClearBit(rank + 1)) {
      int skipped = skipped(index, rank, longest);
      gaps += skipped > 0 ? 1 : 0;
      filled.set(filled.length() + skipped);
    }
  }

  /** The heading of the times in the file, or "time" where there is none. */
  public String name() {
    return name;
  }

  /** Whether the times are dates, so that {@link #step} is in seconds. */
  public boolean isDated() {
    return dated;
  }

  /** The median difference between consecutive times; 0 if there is one time. */
  public double step() {
    return step;
  }

  /** The number of slots, the empty ones included. */
  public int slots() {
    return filled.length();
  }

  /** The number of distinct times in the file, with those of one round as one. */
  public int times() {
    return filled.cardinality();
  }

  /** The number of runs of empty slots. */
  public int gaps() {
    return gaps;
  }

  /** Each slot's time, as {@link TimeColumn#at} gives it; NaN for an empty slot. */
  public double[] timesBySlot() {
    double[] times = new double[slots()];
    Arrays.fill(times, Double.NaN);
    forEach((slot, row) -> times[slot] = Double.isNaN(times[slot]) ? index.time(row) : times[slot]);
    return times;
  }

  /** A row's time as the file spells it. */
  public String text(int row) {
    return spellings.get(row);
  }

  /** The spelling of the earliest time. */
  public String first() {
    return text(order.applyAsInt(0));
  }

  /** The spelling of the latest time. */
  public String last() {
    return text(order.applyAsInt(index.size() - 1));
  }

  /** Visits the file's times in order. Those of one round share a slot. */
  public <E extends Exception> void forEach(Visitor<E> visitor) throws E {
    int rank = 0;
    for (int slot = 0; slot >= 0; slot = filled.nextSetBit(slot + 1)) {
      do {
        visitor.visit(slot, order.applyAsInt(rank++));
      } while (joined.get(rank));
    }
  }

  private double usualStep(TimeIndex index) {
    int steps = index.size() - 1;
    int count = Math.min(steps, SAMPLED_STEPS);
    return TimeStep.typical(
        IntStream.range(0, count)
            .map(i -> joined.nextClearBit(1 + (int) ((long) i * steps / count)))
            .filter(rank -> rank <= steps)
            .mapToDouble(rank -> difference(index, rank)));
  }

  private long added(TimeIndex index, int longest) {
    return IntStream.range(1, index.size())
        .filter(rank -> !joined.get(rank))
        .mapToLong(rank -> skipped(index, rank, longest))
        .sum();
  }

  private int skipped(TimeIndex index, int rank, int longest) {
    return (int) Math.max(0, Math.min(longest, Math.rint(difference(index, rank) / step) - 1));
  }

  private double difference(TimeIndex index, int rank) {
    return index.time(order.applyAsInt(rank))
        - index.time(order.applyAsInt(joined.previousClearBit(rank - 1)));
  }
}
