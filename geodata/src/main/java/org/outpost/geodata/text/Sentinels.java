package org.outpost.geodata.text;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.DoubleStream;

/** The numbers that loggers and GIS files write in place of a missing value, such as -9999. */
public final class Sentinels {
  private static final Set<Double> CODES =
      Set.of(
          -99.0,
          -99.9,
          -99.99,
          -999.0,
          -999.9,
          -999.99,
          -999.25,
          -6999.0,
          -7999.0,
          -8888.0,
          -9998.0,
          -9999.0,
          -9999.9,
          -9999.99,
          -32767.0,
          -32768.0,
          -99999.0,
          -999999.0,
          -9999999.0,
          999.9,
          9999.0,
          9999.9,
          99999.0,
          999999.0);

  /** What a logger stores when its input is out of range or broken: a fault, rather than a gap. */
  private static final Set<Double> OVERFLOWS =
      Set.of(
          -888.88, 999.99, 6999.0, 7999.0, 8888.0, 9999.99, 32767.0, 65535.0, 99999.9, 9999999.0);

  /**
   * Codes for a gap that are also ordinary values, of a humidity or an air pressure. Only readings
   * are searched for them.
   */
  private static final Set<Double> NINES = Set.of(99.0, 99.9, 99.99, 999.0);

  private Sentinels() {}

  /** Whether this is a usual code, or a few nines. */
  public static boolean mayBeCode(double value) {
    return isCode(value) || (value >= 99 && value <= 999 && NINES.contains(value));
  }

  /**
   * How often a code stands in a column; 0 if it is like the others. Unless it {@link
   * #standsApart}, it must lie beyond them by a third of itself, and by half their range; a few
   * nines, by the whole.
   */
  public static long countApart(double code, DoubleStream column) {
    LongAdder count = new LongAdder();
    LongAdder near = new LongAdder();
    DoubleSummaryStatistics others =
        column
            .peek(
                value -> {
                  count.add(value == code ? 1 : 0);
                  near.add(isNear(code, value) ? 1 : 0);
                })
            .filter(value -> !mayBeCode(value))
            .summaryStatistics();
    double beyond = code > 0 ? code - others.getMax() : others.getMin() - code;
    return (isCode(code) && near.sum() == 0)
            || others.getCount() == 0
            || beyond
                > Math.max(
                    (others.getMax() - others.getMin()) / (isCode(code) ? 2 : 1),
                    Math.abs(code) / 3)
        ? count.sum()
        : 0;
  }

  private static boolean isNear(double code, double value) {
    return value / code >= 0.25 && value / code <= 4 && !isCode(value);
  }

  /** Whether this is a code that a failing sensor gives. */
  public static boolean isOverflow(double value) {
    return Math.abs(value) > 99 && OVERFLOWS.contains(value);
  }

  /** Whether this is a usual code. Rasters and netCDF use the ends of the float range. */
  public static boolean isCode(double value) {
    double size = Math.abs(value);
    return size >= 99
        && ((size > 9.9e36 && size < 3.5e38)
            || size > 1e308
            || CODES.contains(value)
            || OVERFLOWS.contains(value));
  }

  /** A code is taken for a real value if another in its column is within a factor of four. */
  public static boolean standsApart(double code, DoubleStream column) {
    return column.noneMatch(value -> isNear(code, value));
  }

  /** What to tell the user where a value is needed. */
  public static String advice(double code) {
    return "%1$s looks like a code for a missing value. If it is one, set `missing: %1$s` beside the file's name, and if it is real, `missing: none`. For a file on the command line, the option is --missing."
        .formatted(Decimals.format(code));
  }
}
