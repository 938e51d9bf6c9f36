package org.outpost.fit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/**
 * The quantity that is fitted.
 *
 * @param column as the file spells it
 * @param log whether it is the column's natural logarithm
 */
record Response(String column, boolean log) {
  private static final Pattern LOG = Pattern.compile("\\s*(?:log|ln)\\((.+)\\)\\s*");

  static Response of(Request request, Layer layer) {
    Matcher call = LOG.matcher(request.response());
    boolean called = layer.findColumn(request.response()).isEmpty() && call.matches();
    String name = called ? call.group(1) : request.response();
    return new Response(NamedColumns.require(layer, name, "--response"), called || request.log());
  }

  double in(Feature row, Layer layer) {
    double value = NamedColumns.number(layer, row, column, "");
    if (log && value <= 0) {
      throw new InputException(
          "%s, column %s: %s has no logarithm. Correct it, leave it empty, or fit without the log."
              .formatted(row.place(), Names.quote(column), Decimals.format(value)));
    }
    return log ? Math.log(value) : value;
  }

  @Override
  public String toString() {
    return log ? "log(" + column + ")" : column;
  }
}
