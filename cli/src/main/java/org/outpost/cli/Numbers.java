package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.outpost.geodata.text.Decimals;

/** Numbers as people read them. */
final class Numbers {
  private static final int MOST_DECIMALS = 9;

  private Numbers() {}

  /** A value to as many decimals as show two digits of its standard error. */
  static String toError(double value, double se) {
    int decimals = se > 0 ? 1 - (int) Math.floor(Math.log10(se)) : MOST_DECIMALS + 1;
    return decimals > MOST_DECIMALS
        ? significant(value, 6)
        : String.format(Locale.ROOT, "%." + Math.max(0, decimals) + "f", value);
  }

  /** So many significant digits, but all those before the point. */
  static String significant(double value, int digits) {
    int whole = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    return Decimals.format(Decimals.round(value, Math.max(digits, whole)));
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String duration(double seconds) {
    if (seconds < 120) {
      return significant(seconds, 2) + " s";
    }
    return seconds < 7200
        ? Math.round(seconds / 60) + " min"
        : significant(seconds / 3600, 2) + " h";
  }

  /** A stored figure, to the decimals that its interval allows. */
  static String value(JsonNode figure) {
    JsonNode value = figure.get("value");
    return value.isNull() ? "undefined" : toError(value.asDouble(), error(figure));
  }

  /** Its interval likewise. */
  static String interval(JsonNode figure) {
    return toError(figure.at("/interval/0").asDouble(), error(figure))
        + " to "
        + toError(figure.at("/interval/1").asDouble(), error(figure));
  }

  private static double error(JsonNode figure) {
    return figure.has("se")
        ? figure.get("se").asDouble()
        : (figure.at("/interval/1").asDouble() - figure.at("/interval/0").asDouble()) / 4;
  }
}
