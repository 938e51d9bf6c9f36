package org.outpost.geodata.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers with a decimal point, read and printed the same way in every locale. */
public final class Decimals {
  /** Stricter than {@link Double#parseDouble}, which also takes "1d", "2f" and "0x1p3". */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private Decimals() {}

  /** The finite number that the text spells, if any. A typographic minus counts as a minus. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('−', '-');
    if (!NUMBER.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The shortest text that reads back exactly, with no exponent from 1e-9 up to 1e16. */
  public static String format(double value) {
    // Double.toString gives a digit too many for some values before Java 19.
    String shortest = NumberOutput.toString(value, true);
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-9 && size < 1e16)
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest;
  }
}
