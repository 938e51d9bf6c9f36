package org.outpost.api.model;

import org.outpost.api.Seed;
import org.outpost.api.Setup;

/** A request for a block: draws that share one draw of the parameters and one training set. */
public final class Block {
  private final Setup setup;
  private final int draws;
  private final Seed seed;

  public Block(Setup setup, int draws, Seed seed) {
    this.setup = setup;
    this.draws = draws;
    this.seed = seed;
  }

  /** The experiment's shape. */
  public Setup setup() {
    return setup;
  }

  /** The number of draws, independent given the parameters. */
  public int draws() {
    return draws;
  }

  /** The source of all the block's random numbers. */
  public Seed seed() {
    return seed;
  }
}
