package org.outpost.detectors.auto;

/**
 * The constants of {@code auto} that were chosen on real records. benchmarks/left_out.py chooses
 * them again with each source of data left out.
 */
final class Constants {
  /** A fault's statistic must be so many times its spread in training. */
  static final double LIMIT = 4.5;

  /** A jump, or a difference between two estimates, is clear at so many times its spread. */
  static final double CLEAR = 3;

  /** A fault's size must be so many times what the error changes by itself in as long a time. */
  static final double MATERIAL = 1.4;

  /** Each end that shows no clear jump multiplies that by so much. */
  static final double UNCLEAR_END = 1.3;

  /** The size must also be so many times the spread of the errors in the windows around it. */
  static final double STANDS_OUT = 4;

  /** Without the fault, the errors in its window must fall to this share. */
  static final double LEFT_OVER = 0.6;

  /**
   * Neighbours that depart by more than so many standard deviations are in a state that training
   * did not show.
   */
  static final double FAMILIAR = 3;

  /** A swing is rough at so many times the upper quartile of the swings in training. */
  static final double ROUGH = 3;

  /** A stretch is noisy if more than this share of its swings is rough. */
  static final double ROUGH_SHARE = 0.3;

  /** Its surplus of rough swings must be so many times the greatest in training. */
  static final double NOISY = 4;

  /** A reading is far at so many spans beyond the range in training. */
  static final double FAR = 6;

  /** Up to this score a fault is only suspect. */
  static final double SUSPECT = 1.5;

  private Constants() {}
}
