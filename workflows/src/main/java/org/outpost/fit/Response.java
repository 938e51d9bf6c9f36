package org.outpost.fit;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.reml.Observations;

/**
 * The quantity that is fitted.
 *
 * @param column as the file spells it
 * @param log whether it is the column's natural logarithm
 */
record Response(String column, boolean log) {
  private static final Pattern LOG = Pattern.compile("\\s*(?:log|ln)\\((.+)\\)\\s*");
  private static final Pattern LIMIT = Pattern.compile("\\s*(?:([<≤])|[>≥])=?\\s*(\\S+)\\s*");

  /** A value on the fitted scale, or the limit that it lies beyond. */
  record Value(double number, Observations.Censoring censoring) {}

  static Response of(String text, boolean log, Layer layer) {
    String name = layer.findColumn(text).isPresent() ? text : column(text);
    return new Response(NamedColumns.require(layer, name, "--response"), log || !name.equals(text));
  }

  /** The column within {@code log(column)}, or else the text itself. */
  static String column(String text) {
    Matcher call = LOG.matcher(text);
    return call.matches() ? call.group(1) : text;
  }

  Value in(Feature row, Layer layer) {
    Matcher limit = LIMIT.matcher(String.valueOf(row.attributes().get(column)));
    OptionalDouble bound =
        limit.matches()
            ? Decimals.parse(limit.group(2).replaceFirst("^(0|\\d++(?!,\\d{3}$)),", "$1."))
            : OptionalDouble.empty();
    double value =
        bound.orElseGet(
            () ->
                NamedColumns.number(
                    layer, row, column, " Write a value below a detection limit like <0.5."));
    if (log && value <= 0) {
      throw new InputException(
          "%s, column %s: %s has no logarithm. Correct it, leave it empty, or fit without the log."
              .formatted(row.place(), Names.quote(column), Decimals.format(value)));
    }
    return new Value(
        log ? Math.log(value) : value,
        bound.isEmpty()
            ? Observations.Censoring.NONE
            : limit.group(1) != null ? Observations.Censoring.BELOW : Observations.Censoring.ABOVE);
  }

  @Override
  public String toString() {
    return log ? "log(" + column + ")" : column;
  }
}
