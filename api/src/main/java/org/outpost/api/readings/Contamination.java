package org.outpost.api.readings;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;

/** One sensor's readings in a block, while a generator contaminates them. */
public final class Contamination {
  private final int times;
  private final double[] values;
  private final BitSet anomalous;
  private final BitSet missing;
  private final Map<String, BitSet> changed;
  private final Map<String, BitSet> dropped;
  private final Seed block;
  private final int sensor;
  private final RandomGenerator random;
  private final @Nullable String kind;

  /** Starts from the true values of the sensor with the given index, in the block of that seed. */
  public Contamination(Series truth, Seed block, int sensor) {
    this.times = truth.times();
    this.values = truth.values().clone();
    this.anomalous = new BitSet(values.length);
    this.missing = (BitSet) truth.missing().clone();
    this.changed = new LinkedHashMap<>();
    this.dropped = new LinkedHashMap<>();
    this.block = block;
    this.sensor = sensor;
    this.random = block.child(sensor).generator();
    this.kind = null;
  }

  private Contamination(Contamination whole, String kind) {
    this.times = whole.times;
    this.values = whole.values;
    this.anomalous = whole.anomalous;
    this.missing = whole.missing;
    this.changed = whole.changed;
    this.dropped = whole.dropped;
    this.block = whole.block.child("kind").child(kind);
    this.sensor = whole.sensor;
    this.random = block.child(sensor).generator();
    this.kind = whole.kind == null ? kind : whole.kind + "/" + kind;
  }

  /** The number of draws. */
  public int draws() {
    return values.length / times;
  }

  /** The number of readings in each draw. */
  public int times() {
    return times;
  }

  /** This sensor's own random numbers. They stay the same when the sensor moves. */
  public RandomGenerator random() {
    return random;
  }

  /** A seed that all the block's sensors share, for faults that strike several at once. */
  public Seed sharedSeed() {
    return block.child("shared");
  }

  /** A reading as it stands; for a missing one, as it stood when it was dropped. */
  public double get(int draw, int time) {
    return values[index(draw, time)];
  }

  /** Replaces a reading, and so marks it as anomalous. A missing reading stays missing. */
  public void set(int draw, int time, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a reading cannot be " + value);
    }
    int index = index(draw, time);
    if (!missing.get(index)) {
      values[index] = value;
      anomalous.set(index);
      note(changed, index);
    }
  }

  /** Loses a reading. It is then neither normal nor anomalous, and predictions do without it. */
  public void drop(int draw, int time) {
    int index = Objects.checkIndex(index(draw, time), values.length);
    missing.set(index);
    anomalous.clear(index);
    note(dropped, index);
  }

  /**
   * The same readings as one kind of fault sees them. What is done through the result is also
   * scored under that name. Its random numbers follow from the name, so adding or removing one kind
   * leaves the others as they were; ask once for each name.
   */
  public Contamination kind(String name) {
    Contamination part = new Contamination(this, name);
    changed.computeIfAbsent(Objects.requireNonNull(part.kind), key -> new BitSet(0));
    dropped.computeIfAbsent(part.kind, key -> new BitSet(0));
    return part;
  }

  /** The names of the kinds, in the order of their first use. A kind within another is "a/b". */
  public List<String> kinds() {
    return List.copyOf(changed.keySet());
  }

  /** The readings, once contamination is over. */
  public Series readings() {
    return new Series(times, values, missing);
  }

  /** Which readings were replaced and are not missing, indexed as {@link Series#values}. */
  public BitSet anomalous() {
    return anomalous;
  }

  /** Those of the {@link #anomalous()} readings that a kind, or one within it, replaced. */
  public BitSet anomalous(String kind) {
    BitSet readings = gather(changed, kind);
    readings.andNot(missing);
    return readings;
  }

  /** The readings that a kind, or one within it, dropped. */
  public BitSet missing(String kind) {
    return gather(dropped, kind);
  }

  private static BitSet gather(Map<String, BitSet> byKind, String kind) {
    BitSet all = new BitSet();
    byKind.forEach(
        (name, readings) -> {
          if (name.equals(kind) || name.startsWith(kind + "/")) {
            all.or(readings);
          }
        });
    return all;
  }

  private void note(Map<String, BitSet> byKind, int index) {
    if (kind != null) {
      Objects.requireNonNull(byKind.get(kind)).set(index);
    }
  }

  private int index(int draw, int time) {
    return draw * times + Objects.checkIndex(time, times);
  }
}
