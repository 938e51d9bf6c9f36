package org.outpost.fit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.geodata.recording.Reading;
import org.outpost.geodata.recording.Scale;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;

/**
 * The quantity that is fitted.
 *
 * @param column as the file spells it
 */
record Response(String column, Scale scale) {
  private static final Pattern LOG = Pattern.compile("\\s*(?:log|ln)\\((.+)\\)\\s*");

  static Response of(PilotData data, boolean log) {
    boolean plain = column(data.response(), data.tables().get(0)).equals(data.response());
    List<String> headings = data.tables().get(0).columns().stream().map(Column::name).toList();
    return new Response(
        Names.find(headings, data.quantity()).orElse(data.quantity()),
        log || !plain ? Scale.LOG : Scale.NONE);
  }

  /** The column within {@code log(column)}, or else the text itself. */
  static String column(String text, TableFile table) {
    Matcher call = LOG.matcher(text);
    return call.matches() && table.findColumn(text).isEmpty() ? call.group(1) : text;
  }

  /** A reading's value, or its limit, on the fitted scale. */
  double in(Reading reading) {
    return Scale.apply(
        scale::of,
        reading.value(),
        () -> reading.line().row().place() + ", column " + Names.quote(reading.column().name()));
  }

  @Override
  public String toString() {
    return scale == Scale.LOG ? "log(" + column + ")" : column;
  }
}
