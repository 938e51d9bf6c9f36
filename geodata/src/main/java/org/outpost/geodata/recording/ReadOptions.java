package org.outpost.geodata.recording;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.DateOrder;

/**
 * What the user says about the files of readings.
 *
 * @param labels a pattern, with * and ?, for the columns that say which readings are anomalous
 * @param ignored patterns for columns to leave out
 * @param missing the numbers and words that stand for a missing reading
 * @param dateOrder whether the day or the month comes first
 * @param timeColumn the column of times
 * @param sensorColumn the column of sensors' names in a long table
 * @param valueColumn the column of readings in a long table
 */
public record ReadOptions(
    @Nullable String labels,
    List<String> ignored,
    List<String> missing,
    @Nullable DateOrder dateOrder,
    @Nullable String timeColumn,
    @Nullable String sensorColumn,
    @Nullable String valueColumn) {
  boolean isLabel(Column column) {
    return labels != null && matcher(labels, column).matches();
  }

  boolean isIgnored(Column column) {
    return ignored.stream().anyMatch(pattern -> matcher(pattern, column).matches());
  }

  /** What the wildcards stand for in a label column's name. */
  String labelKey(Column column) {
    Matcher matcher = matcher(Objects.requireNonNull(labels), column);
    return matcher.matches() && matcher.groupCount() > 0
        ? column.name().substring(matcher.start(1), matcher.end(matcher.groupCount()))
        : column.name();
  }

  private static Matcher matcher(String pattern, Column column) {
    String regex =
        Pattern.quote(pattern.replaceAll("\\*+", "*"))
            .replace("*", "\\E(.*)\\Q")
            .replace("?", "\\E(.)\\Q");
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        .matcher(column.name());
  }
}
