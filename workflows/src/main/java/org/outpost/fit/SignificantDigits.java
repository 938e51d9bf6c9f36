package org.outpost.fit;

import org.outpost.geodata.text.Decimals;

/** Drops digits that say nothing. */
final class SignificantDigits {
  private static final int READ = 4;

  /** Enough for an intercept that cancels a coefficient times a northing. */
  private static final int STORED = 8;

  private SignificantDigits() {}

  /** For a message. */
  static String text(double value) {
    return Decimals.format(Decimals.round(value, READ));
  }

  /** For a table of draws. */
  static double stored(double value) {
    return Decimals.round(value, STORED);
  }
}
