package org.outpost.api.model;

import java.util.function.ToDoubleBiFunction;
import org.outpost.api.Seed;
import org.outpost.api.Setup;

/** A request for a block: draws that share one draw of the parameters and one training set. */
public final class Block {
  private final Setup setup;
  private final int draws;
  private final Seed seed;
  private final ToDoubleBiFunction<String, Double> parameters;

  public Block(Setup setup, int draws, Seed seed) {
    this(setup, draws, seed, (key, drawn) -> drawn);
  }

  /**
   * A block whose parameters pass through a function, which may note or change them.
   *
   * @since 0.2
   */
  public Block(Setup setup, int draws, Seed seed, ToDoubleBiFunction<String, Double> parameters) {
    this.parameters = parameters;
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

  /**
   * The value that a parameter has in this block: the one that the model drew for it, unless a
   * utility asks what another would do.
   *
   * @since 0.2
   */
  public double parameter(String key, double drawn) {
    return parameters.applyAsDouble(key, drawn);
  }
}
