package org.outpost.geodata.recording;

import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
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

  private static final int DAY = 86_400;
  private static final int SAMPLED_STEPS = 100_000;

  private final TimeColumn column;
  private final TimeSpellings spellings;
  private final TimeIndex index;
  private final IntUnaryOperator order;
  private final BitSet joined;
  private final double step;
  private final BitSet filled;

  /** The first slot that it shows. */
  private final int start;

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
    this.column = column;
    this.filled = new BitSet();
    this.start = 0;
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
      filled.set(filled.length() + skipped(index, rank, longest));
    }
  }

  private Timeline(Timeline whole, int start, BitSet filled) {
    this.column = whole.column;
    this.spellings = whole.spellings;
    this.index = whole.index;
    this.order = whole.order;
    this.joined = whole.joined;
    this.step = whole.step;
    this.filled = filled;
    this.start = start;
  }

  /** The times from a slot on, which must have one. They keep their slots. */
  public Timeline since(int slot) {
    return new Timeline(this, slot, filled);
  }

  /** The first so many times. */
  Timeline first(int times) {
    return new Timeline(this, start, filled.get(0, slotOfRound(times)));
  }

  /** The slot of the first time. */
  public int start() {
    return start;
  }

  /**
   * A time that the user gives, unless it is no such time as these are. Without a zone it is in
   * theirs.
   *
   * @param last whether a date with no time of day stands for the last moment of that day
   */
  public OptionalDouble parse(String text, boolean last) {
    OptionalDouble rough = column.parse(text, first());
    if (rough.isEmpty()) {
      return rough;
    }
    // The zone may have changed since the first time.
    String near = text(order.applyAsInt(Math.min(index.size() - 1, rank(rough.getAsDouble()))));
    double time = column.parse(text, near).orElseThrow();
    boolean wholeDay =
        last && isDated() && step < DAY && !text.contains(":") && !text.matches("\\d{9,}");
    return OptionalDouble.of(wholeDay ? Math.nextDown(time + DAY) : time);
  }

  /** The first slot that has a time at this one or after it; {@link #slots} if there is none. */
  public int slotAt(double time) {
    int rank = rank(time);
    return slotOfRound(rank - joined.get(0, rank + 1).cardinality());
  }

  /** The first slot that has no time up to this one. */
  public int slotAfter(double time) {
    int rank = rank(Math.nextUp(time));
    return slotOfRound(rank - joined.get(0, rank).cardinality());
  }

  private int slotOfRound(int round) {
    return filled.stream().skip(round).findFirst().orElse(slots());
  }

  /** The number of rows before a time. */
  private int rank(double time) {
    int low = 0;
    for (int high = index.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (index.time(order.applyAsInt(middle)) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The heading of the times in the file, or "time" where there is none. */
  public String name() {
    return column.name();
  }

  /** Whether the times are dates, so that {@link #step} is in seconds. */
  public boolean isDated() {
    return column.isDated();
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
    return filled.cardinality() - filled.get(0, start).cardinality();
  }

  /** The number of runs of empty slots. */
  public int gaps() {
    int gaps = 0;
    for (int slot = filled.nextClearBit(start);
        slot < slots();
        slot = filled.nextClearBit(filled.nextSetBit(slot))) {
      gaps++;
    }
    return gaps;
  }

  /** Each slot's time, as {@link TimeColumn#at} gives it; NaN for an empty slot. */
  public double[] timesBySlot() {
    double[] times = new double[slots()];
    Arrays.fill(times, Double.NaN);
    forEach((slot, row) -> times[slot] = Double.isNaN(times[slot]) ? index.time(row) : times[slot]);
    return times;
  }

  /** The same by the clock that the file writes, whatever its zone. */
  public double[] localTimesBySlot() {
    double[] times = timesBySlot();
    // Britain has an offset only in summer, so the ends of a record do not tell.
    if (IntStream.rangeClosed(0, 12)
        .anyMatch(
            part ->
                TimeColumn.offset(text(order.applyAsInt((int) ((index.size() - 1L) * part / 12))))
                    != 0)) {
      forEach((slot, row) -> times[slot] = index.time(row) + TimeColumn.offset(text(row)));
    }
    return times;
  }

  /** A row's time as the file spells it. */
  public String text(int row) {
    return spellings.get(row);
  }

  /** Each slot that has a time, with the file's first spelling of it. */
  public NavigableMap<Integer, String> spellings() {
    NavigableMap<Integer, String> all = new TreeMap<>();
    forEach((slot, row) -> all.putIfAbsent(slot, text(row)));
    return all;
  }

  /** The spelling of the earliest time. */
  public String first() {
    return text(order.applyAsInt(rankOfRound(filled.get(0, start).cardinality())));
  }

  private int rankOfRound(int round) {
    int rank = joined.isEmpty() ? round : 0;
    for (int left = round - rank; left > 0; left--) {
      rank = joined.nextClearBit(rank + 1);
    }
    return rank;
  }

  /** The spelling of the latest time. */
  public String last() {
    return text(order.applyAsInt(rankOfRound(filled.cardinality()) - 1));
  }

  /** Visits the file's times in order. Those of one round share a slot. */
  public <E extends Exception> void forEach(Visitor<E> visitor) throws E {
    int rank = 0;
    for (int slot = 0; slot >= 0; slot = filled.nextSetBit(slot + 1)) {
      do {
        if (slot >= start) {
          visitor.visit(slot, order.applyAsInt(rank));
        }
        rank++;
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
