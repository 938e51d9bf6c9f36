package org.outpost.api.readings;

import java.util.BitSet;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;

/** One sensor's readings in a block, while a generator contaminates them. */
public final class Contamination {
  private final Series truth;
  private final double[] values;
  private final BitSet anomalous;
  private final Seed block;
  private final RandomGenerator random;

  /** Starts from the true values of the sensor with the given index, in the block of that seed. */
  public Contamination(Series truth, Seed block, int sensor) {
    this.truth = truth;
    this.values = truth.values().clone();
    this.anomalous = new BitSet(values.length);
    this.block = block;
    this.random = block.child(sensor).generator();
  }

  /** The number of draws. */
  public int draws() {
    return truth.draws();
  }

  /** The number of readings in each draw. */
  public int times() {
    return truth.times();
  }

  /** This sensor's own random numbers. They stay the same when the sensor moves. */
  public RandomGenerator random() {
    return random;
  }

  /** A seed that all the block's sensors share, for faults that strike several at once. */
  public Seed sharedSeed() {
    return block.child("shared");
  }

  /** A reading as it stands. */
  public double get(int draw, int time) {
    return values[index(draw, time)];
  }

  /** Replaces a reading, and so marks it as anomalous. */
  public void set(int draw, int time, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a reading cannot be " + value);
    }
    int index = index(draw, time);
    values[index] = value;
    anomalous.set(index);
  }

  /** The readings, once contamination is over. */
  public Series readings() {
    return new Series(times(), values);
  }

  /** Which readings were replaced, indexed as {@link Series#values}. */
  public BitSet anomalous() {
    return anomalous;
  }

  private int index(int draw, int time) {
    return draw * times() + Objects.checkIndex(time, times());
  }
}
