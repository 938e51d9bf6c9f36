package org.outpost.api.search;

import java.util.Arrays;

/** A Monte Carlo estimate, with the block-by-block detail that gives its error and pairs it. */
public final class Estimate {
  private final double value;
  private final double[] blocks;

  /**
   * An estimate whose error is that of the mean of independent values.
   *
   * @param blocks a finite value for each of two or more blocks: its mean, or its jackknife
   *     pseudo-value where the estimate is not a plain mean
   */
  public Estimate(double value, double[] blocks) {
    if (blocks.length < 2) {
      throw new IllegalArgumentException("an estimate needs two or more blocks");
    }
    requireFinite(value);
    for (double block : blocks) {
      requireFinite(block);
    }
    this.value = value;
    this.blocks = blocks.clone();
  }

  /** The mean of independent values, one for each block. */
  public static Estimate mean(double... blocks) {
    return new Estimate(average(blocks), blocks);
  }

  /** The estimated value. */
  public double value() {
    return value;
  }

  /** The value of each block, in order. */
  public double[] blocks() {
    return blocks.clone();
  }

  /** The standard error, from the spread between blocks. */
  public double se() {
    double mean = average(blocks);
    double squares = 0;
    for (double block : blocks) {
      squares += (block - mean) * (block - mean);
    }
    return Math.sqrt(squares / (blocks.length - 1) / blocks.length);
  }

  /** The paired difference from another estimate on the same sample. */
  public Estimate minus(Estimate other) {
    if (other.blocks.length != blocks.length) {
      throw new IllegalArgumentException("only estimates from the same sample can be paired");
    }
    double[] differences = new double[blocks.length];
    Arrays.setAll(differences, i -> blocks[i] - other.blocks[i]);
    return new Estimate(value - other.value, differences);
  }

  /** The posterior probability that the true value is above zero: a Student t probability. */
  public double probabilityPositive() {
    double se = se();
    return se == 0 ? 0.5 + 0.5 * Math.signum(value) : student().below(value / se);
  }

  /** Half the width of the Student t interval at a level such as 0.95. */
  public double margin(double level) {
    return se() * student().quantile(0.5 + level / 2);
  }

  @Override
  public String toString() {
    return value + " +/- " + se();
  }

  private StudentT student() {
    return new StudentT(blocks.length - 1);
  }

  private static double average(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("an estimate cannot be " + value);
    }
  }
}
