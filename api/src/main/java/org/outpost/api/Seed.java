package org.outpost.api;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * A position in the tree of random streams. A stream depends only on the experiment's seed and the
 * path to it, never on what was drawn before, so results do not depend on threads or on order.
 *
 * @param value the bits that identify this position
 */
public record Seed(long value) {
  /** The stream below this one for a named purpose. */
  public Seed child(String purpose) {
    long hash = purpose.length();
    for (int i = 0; i < purpose.length(); i++) {
      hash = 0x100000001b3L * hash + purpose.charAt(i);
    }
    return new Seed(mix(mix(value) ^ mix(~hash)));
  }

  /** The stream below this one for a block, a sensor or any other index. */
  public Seed child(long index) {
    return new Seed(mix(mix(value) + mix(index ^ 0x5851f42d4c957f2dL) * 3));
  }

  /** A new generator at the start of this stream. */
  public RandomGenerator generator() {
    return new SplittableRandom(mix(value));
  }

  /** The SplitMix64 step (Steele, Lea and Flood, 2014): a bijection that spreads every bit. */
  private static long mix(long bits) {
    long z = bits + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
