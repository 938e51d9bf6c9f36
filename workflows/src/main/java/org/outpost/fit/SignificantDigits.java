package org.outpost.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.outpost.geodata.text.Decimals;

/** Drops digits that say nothing. */
final class SignificantDigits {
  private static final int READ = 4;

  /** Enough for an intercept that cancels a coefficient times a northing. */
  private static final int STORED = 8;

  private SignificantDigits() {}

  /** For a message. */
  static String text(double value) {
    return Decimals.format(to(READ, value));
  }

  /** For a table of draws. */
  static double stored(double value) {
    return to(STORED, value);
  }

  private static double to(int digits, double value) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
