package org.outpost.design;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/**
 * The numbers of sensors to try.
 *
 * @param target the RMSE that is good enough
 */
record SensorRange(int least, int most, OptionalDouble target) {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,4})(?:\\s*(?:\\.\\.|-|:)\\s*(\\d{1,4}))?");

  /** Reads the options {@code --sensors} and {@code --target-rmse}. */
  static SensorRange parse(String text, @Nullable Double target) {
    Matcher range = RANGE.matcher(text.strip());
    int least = range.matches() ? Integer.parseInt(range.group(1)) : 0;
    int most = least > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : least;
    if (least < 1 || most < least) {
      throw new InputException(
          "--sensors %s: give a number from 1, or a range with the smaller number first, such as 5..30"
              .formatted(Names.quote(text)));
    }
    if (target != null && !(target > 0 && Double.isFinite(target))) {
      throw new InputException(
          "--target-rmse: give a number above 0, in the units of the readings");
    }
    return new SensorRange(
        least, most, target == null ? OptionalDouble.empty() : OptionalDouble.of(target));
  }

  /** Whether there is a choice to make, or a target to hold one number to. */
  boolean isCurve() {
    return most > least || target.isPresent();
  }
}
