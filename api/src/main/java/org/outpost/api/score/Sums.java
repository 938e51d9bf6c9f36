package org.outpost.api.score;

/**
 * Where a utility adds up what it sees. The sums are pooled over blocks, and the results show each
 * as a mean for one draw, with its standard error. They leave out a sum whose name begins with an
 * underscore.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Sums {
  /** Adds a finite value to one of a row of sums, such as one for each target. */
  void add(String name, int index, double value);

  /** Adds a finite value to a single sum. */
  default void add(String name, double value) {
    add(name, 0, value);
  }
}
