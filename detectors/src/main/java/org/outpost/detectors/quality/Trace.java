package org.outpost.detectors.quality;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.outpost.api.readings.Readings;

/** One sensor's readings in a draw, closed up over its gaps. */
public final class Trace {
  /** An angle's range, in degrees. */
  private static final double TURN = 360;

  /** A reading within this share of a turn from north is near it. */
  private static final double NEAR_NORTH = 0.1;

  private static final int FEWEST_CROSSINGS = 3;

  private final Readings source;
  private final boolean dated;
  private final double[] values;
  private final int[] slots;

  private Trace(Readings source, double[] values, int[] slots) {
    this.source = source;
    this.dated = isDated(source);
    this.values = values;
    this.slots = slots;
  }

  public static Trace of(Readings readings, int sensor) {
    double[] values = readings.sensor(sensor);
    int[] slots = new int[values.length];
    int count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      if (!readings.isMissing(slot, sensor)) {
        values[count] = values[slot];
        slots[count++] = slot;
      }
    }
    return count == slots.length
        ? new Trace(readings, values, slots)
        : new Trace(readings, Arrays.copyOf(values, count), Arrays.copyOf(slots, count));
  }

  /** The readings at the slots that pass a test. */
  public Trace only(IntPredicate kept) {
    int[] some = IntStream.range(0, length()).filter(i -> kept.test(slots[i])).toArray();
    return new Trace(
        source,
        Arrays.stream(some).mapToDouble(this::value).toArray(),
        Arrays.stream(some).map(this::slot).toArray());
  }

  public int length() {
    return values.length;
  }

  public double value(int i) {
    return values[i];
  }

  /** The place of a reading among all times, gaps included. */
  public int slot(int i) {
    return slots[i];
  }

  /** The first reading at a slot or after it. */
  public int index(int slot) {
    int found = Arrays.binarySearch(slots, slot);
    return found < 0 ? -found - 1 : found;
  }

  /** When a reading was taken: in seconds where there are dates, and else its slot. */
  public double time(int i) {
    return dated ? source.seconds(slots[i]) : slots[i];
  }

  public boolean isDated() {
    return dated;
  }

  /**
   * Whether all readings have dates. A backtest's training set may begin with some that have none.
   */
  public static boolean isDated(Readings readings) {
    return !Double.isNaN(readings.seconds(0) + readings.seconds(readings.times() - 1));
  }

  /** A reading's change from the one before; 0 beyond the ends. */
  double change(int i) {
    return i <= 0 || i >= values.length ? 0 : values[i] - values[i - 1];
  }

  /** The size of that change. */
  public double step(int i) {
    return Math.abs(change(i));
  }

  /**
   * How far the series turns back at a reading. Water that rises or falls steadily has 0, however
   * fast.
   */
  public double swing(int i) {
    double before = change(i);
    double after = change(i + 1);
    return before * after < 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
  }

  /** The usual time from one reading to the next. */
  double interval() {
    return length() < 2
        ? 1
        : Math.max(
            Double.MIN_NORMAL, Medians.quantile(length() - 1, i -> time(i + 1) - time(i), 0.5));
  }

  /** A reading's month from 0 as the file writes it, or -1 if it has no date. */
  int month(int i) {
    double seconds = source.localSeconds(slots[i]);
    return Double.isNaN(seconds)
        ? -1
        : LocalDate.ofEpochDay((long) Math.floor(seconds / 86_400)).getMonthValue() - 1;
  }

  /**
   * Whether it keeps from 0 to 360, and passes from one end to the other at several different
   * values.
   */
  boolean looksLikeAnAngle() {
    Set<Double> low = new HashSet<>();
    Set<Double> high = new HashSet<>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] > TURN) {
        return false;
      }
      if (step(i) > TURN * (1 - NEAR_NORTH)) {
        low.add(Math.min(values[i - 1], values[i]));
        high.add(Math.max(values[i - 1], values[i]));
      }
    }
    return Math.min(low.size(), high.size()) >= FEWEST_CROSSINGS;
  }

  /** The same angles, with whole turns added so that each step takes the short way round. */
  Trace unwound() {
    double[] angles = values.clone();
    for (int i = 1; i < angles.length; i++) {
      angles[i] += TURN * Math.rint((angles[i - 1] - angles[i]) / TURN);
    }
    return new Trace(source, angles, slots);
  }
}
