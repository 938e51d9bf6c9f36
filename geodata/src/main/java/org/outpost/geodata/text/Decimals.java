package org.outpost.geodata.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Numbers with a decimal point, read and printed the same way in every locale. */
public final class Decimals {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  /** A whole number of so many digits is exact too. */
  private static final int EXACT_DIGITS = 15;

  private Decimals() {}

  /** The finite number that the text spells, if any. A typographic minus counts as a minus. */
  public static OptionalDouble parse(String text) {
    double simple = simple(text);
    if (!Double.isNaN(simple)) {
      return OptionalDouble.of(simple);
    }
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
    double places = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
    if (places >= 0 && places < POWERS.length && digits < EXACT_DIGITS - 3) {
      double scaled = value * POWERS[(int) places];
      // Only near a tie could the product's own rounding decide.
      if (Math.abs(scaled - Math.rint(scaled)) < 0.499) {
        return Math.rint(scaled) / POWERS[(int) places];
      }
    }
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  /**
   * A number as loggers write it, such as -12.345, or else NaN. The quotient of two exact doubles
   * is rightly rounded.
   */
  public static double simple(String text) {
    int length = text.length();
    int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    long digits = 0;
    int point = -1;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        return Double.NaN;
      }
    }
    int count = length - start - (point < 0 ? 0 : 1);
    if (count == 0 || count > EXACT_DIGITS) {
      return Double.NaN;
    }
    double size = (double) digits / POWERS[point < 0 ? 0 : length - 1 - point];
    return start == 0 ? size : -size;
  }
}
