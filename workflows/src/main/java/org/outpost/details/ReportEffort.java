package org.outpost.details;

import org.outpost.experiment.Sizes;

/**
 * How much a report simulates. It follows from the experiment's sizes and never from the clock, so
 * a report repeats exactly.
 *
 * @param blocks the number of blocks
 * @param blockDraws the draws in each
 */
record ReportEffort(int blocks, int blockDraws) {
  /** Fewer blocks would make the intervals unreliable. */
  private static final int FEWEST_BLOCKS = 20;

  private static final int MOST_BLOCKS = 200;

  /** Paired draws resolve a gain of about one per cent with so many. */
  private static final int USUAL_DRAWS = 2500;

  /** An experiment that asks for many draws gets one in so many again for its report. */
  private static final int SHARE = 20;

  private static final int MOST_BLOCK_DRAWS = 50;

  /** Multiplications and additions: about a second's worth. */
  private static final double BUDGET = 3e9;

  /** As dear as so many multiplications: a covariance, and one reading's way through the steps. */
  private static final double COVARIANCE = 100;

  private static final double READING = 300;

  /**
   * The effort for one experiment.
   *
   * @param sensors the sensors of all the designs together, baselines included
   */
  static ReportEffort of(Sizes sizes, int targets, int times, int sensors) {
    int largest = Math.min(MOST_BLOCK_DRAWS, sizes.blockDraws());
    int draws = Math.max(1, Math.min(largest, sizes.draws() / (2 * MOST_BLOCKS)));
    int wanted = Math.min(sizes.draws(), Math.max(USUAL_DRAWS, sizes.draws() / SHARE));
    int blocks = Math.min(MOST_BLOCKS, wanted / draws);
    double n = targets;
    double row = (double) draws * times;
    double field = n * n * (n / 3 + row + COVARIANCE) / 2;
    double sensor = n * (n + 3 * row + COVARIANCE) + READING * (row + sizes.trainingLength());
    double affordable = Math.max(FEWEST_BLOCKS, BUDGET / (field + sensors * sensor));
    return new ReportEffort((int) Math.min(blocks, affordable), draws);
  }

  int draws() {
    return blocks * blockDraws;
  }
}
