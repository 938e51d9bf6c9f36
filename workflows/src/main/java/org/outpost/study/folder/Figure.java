package org.outpost.study.folder;

import java.util.Arrays;
import org.outpost.api.search.Estimate;

/**
 * An estimate as it is stored: with enough detail to pair it with another on the same draws.
 *
 * @param value the estimate
 * @param se its standard error
 * @param errors what each group of blocks adds to its error; they are independent and sum to zero
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of numbers are held at once.
public record Figure(double value, double se, float[] errors) {
  /** Enough for a t interval within 1 % of the normal one, whatever the number of blocks. */
  private static final int MOST_GROUPS = 200;

  /** Two values that are closer than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-12;

  public Figure {
    if (errors.length < 2) {
      throw new IllegalArgumentException("a figure needs two or more groups of blocks");
    }
  }

  /** Block i has the same random numbers in every cell, and goes to the same group in each. */
  public static Figure of(Estimate estimate) {
    double[] blocks = estimate.blocks();
    double mean = Arrays.stream(blocks).average().orElseThrow();
    double[] sums = new double[Math.min(MOST_GROUPS, blocks.length)];
    for (int block = 0; block < blocks.length; block++) {
      sums[block % sums.length] += (blocks[block] - mean) / blocks.length;
    }
    float[] errors = new float[sums.length];
    for (int group = 0; group < sums.length; group++) {
      errors[group] = (float) sums[group];
    }
    return new Figure(estimate.value(), estimate.se(), errors);
  }

  /** The paired difference, also where the two have unequal numbers of blocks. */
  public Figure minus(Figure other) {
    float[] differences = new float[Math.max(errors.length, other.errors.length)];
    double difference = value - other.value;
    if (Math.abs(difference) <= ROUNDING * Math.abs(value)
        && Math.abs(se - other.se) <= ROUNDING * Math.abs(value)) {
      return new Figure(0, 0, differences);
    }
    double squares = 0;
    for (int group = 0; group < differences.length; group++) {
      double error = error(group) - other.error(group);
      differences[group] = (float) error;
      squares += error * error;
    }
    int groups = Math.min(errors.length, other.errors.length);
    return new Figure(difference, Math.sqrt(squares * groups / (groups - 1)), differences);
  }

  private double error(int group) {
    return group < errors.length ? errors[group] : 0;
  }
}
