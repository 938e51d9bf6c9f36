package org.outpost.api.readings;

import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One sensor's values in every draw of a block. Its values never change. */
public final class Series {
  private final int times;
  private final double[] values;
  private final BitSet missing;
  private @Nullable Derived derived;

  /** Wraps values laid out as {@link #values}. The caller must not change them afterwards. */
  public Series(int times, double[] values) {
    this(times, values, new BitSet(0));
  }

  /** Wraps values of which some only stand in for {@link #missing} readings. */
  public Series(int times, double[] values, BitSet missing) {
    if (times < 1 || values.length == 0 || values.length % times != 0) {
      throw new IllegalArgumentException(
          values.length + " values are not a whole number of draws of " + times + " times");
    }
    this.times = times;
    this.values = values;
    this.missing = missing;
  }

  /** The number of draws. */
  public int draws() {
    return values.length / times;
  }

  /** The number of readings in each draw. */
  public int times() {
    return times;
  }

  /** The values, at index {@code draw * times() + time}. This is no copy: do not change it. */
  public double[] values() {
    return values;
  }

  /**
   * Which readings are missing, indexed as {@link #values}; do not change it. In their place a
   * detector finds the sensor's latest reading in the draw, or else its training median. Flags on
   * them are ignored, so a detector need not look here unless a stand-in could mislead it about
   * other readings.
   */
  public BitSet missing() {
    return missing;
  }

  /**
   * Applies a function to this series once, and remembers the result for that function object.
   * While a search moves one sensor the others keep their series, so work done here is not
   * repeated. Keep the function in a field of the plugin, and let it depend on nothing but the
   * series.
   */
  @SuppressWarnings("unchecked") // Each entry holds the result of its own function.
  public <T> T derive(Function<Series, T> function) {
    for (Derived entry = derived; entry != null; entry = entry.next()) {
      if (entry.function().equals(function)) {
        return (T) entry.result();
      }
    }
    T result = function.apply(this);
    derived = new Derived(function, result, derived);
    return result;
  }

  private record Derived(Object function, Object result, @Nullable Derived next) {}
}
