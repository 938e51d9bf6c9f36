package org.outpost.anomaly;

import java.util.random.RandomGenerator;

/** Which way a fault moves readings. */
public enum Direction {
  UP,
  DOWN,
  /** Up or down with equal chance, for each episode. */
  EITHER;

  static final String DOC = "Which way the readings move; with either, each episode draws its own";

  double sign(RandomGenerator random) {
    return this == UP || (this == EITHER && random.nextBoolean()) ? 1 : -1;
  }
}
