package org.outpost.geodata.recording;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;

/** The scale on which readings are modelled. */
public enum Scale {
  NONE,
  LOG,
  LOG1P,
  SQRT;

  /** The square of a larger value may not be a number. */
  private static final double LARGEST = 1e100;

  /** A reading on this scale; NaN if it has no value there. */
  public double of(double reading) {
    double value =
        switch (this) {
          case NONE -> reading;
          case LOG -> Math.log(reading);
          case LOG1P -> Math.log1p(reading);
          case SQRT -> Math.sqrt(reading);
        };
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /**
   * A reading on this scale or a model's own. A gap stays NaN.
   *
   * @param where names the reading in a refusal
   * @throws InputException if it has no value there
   */
  public static double apply(DoubleUnaryOperator scale, double reading, Supplier<String> where) {
    if (Double.isNaN(reading)) {
      return reading;
    }
    double value = scale.applyAsDouble(reading);
    if (!(Math.abs(value) < LARGEST)) {
      throw new InputException(
          "%s: %s %s. Correct it, name it as a missing value, or change the scale that 'transform' or --log sets."
              .formatted(
                  where.get(),
                  Decimals.format(reading),
                  Double.isNaN(value) ? "has no logarithm or root" : "is too large"));
    }
    return value;
  }

  /**
   * The reading that has a value on this scale. Below the scale's range it is the least reading.
   */
  public double restore(double value) {
    return switch (this) {
      case NONE -> value;
      case LOG -> Math.exp(value);
      case LOG1P -> Math.expm1(value);
      case SQRT -> value > 0 ? value * value : 0;
    };
  }
}
