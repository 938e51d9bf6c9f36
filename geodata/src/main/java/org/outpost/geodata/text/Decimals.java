package org.outpost.geodata.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers with a decimal point, read and printed the same way in every locale. */
public final class Decimals {
  private static final int MILLION = 1_000_000;

  private Decimals() {}

  /** The finite number that the text spells, if any. A typographic minus counts as a minus. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('−', '-');
    double value = isNumber(plain) ? NumberInput.parseDouble(plain, true) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The shortest text that reads back exactly, with no exponent from 1e-9 up to 1e16. */
  public static String format(double value) {
    if (value == 0) {
      return "0";
    }
    // Double.toString gives a digit too many for some values before Java 19.
    String shortest = NumberOutput.toString(value, true);
    if (shortest.indexOf('E') < 0) {
      return shortest.endsWith(".0") ? shortest.substring(0, shortest.length() - 2) : shortest;
    }
    double size = Math.abs(value);
    return size >= 1e-9 && size < 1e16
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest;
  }

  /**
   * Appends what {@link #format} gives. A logger's few decimals take a short cut, which matters in
   * a table of millions.
   */
  public static void append(double value, StringBuilder text) {
    long millionths = Math.round(Math.abs(value) * MILLION);
    if (Math.abs(value) >= MILLION || millionths / (double) MILLION != Math.abs(value)) {
      text.append(format(value));
      return;
    }
    text.append(value < 0 ? "-" : "").append((int) (millionths / MILLION));
    int rest = (int) (millionths % MILLION);
    if (rest > 0) {
      text.append('.');
    }
    for (; rest > 0; rest = rest * 10 % MILLION) {
      text.append((char) ('0' + rest * 10 / MILLION));
    }
  }

  /** Stricter than {@link Double#parseDouble}, which also takes "1d", "2f" and "0x1p3". */
  private static boolean isNumber(String text) {
    int start = afterSign(text, 0);
    int point = afterDigits(text, start);
    int end = text.startsWith(".", point) ? afterDigits(text, point + 1) : point;
    if (point == start && end <= point + 1) {
      return false;
    }
    if (end == text.length()) {
      return true;
    }
    int exponent = afterSign(text, end + 1);
    return Character.toLowerCase(text.charAt(end)) == 'e'
        && exponent < text.length()
        && afterDigits(text, exponent) == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** A value rounded to so many significant digits. */
  public static double round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
