package org.outpost.geodata.recording;

import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;

/**
 * One real reading. Every command reads its files as these, whatever their format.
 *
 * @param channel the station and the quantity
 * @param line the row that it stands in, with its time
 * @param column its column there
 * @param value NaN for a gap; for a censored reading, the limit
 * @param label what a column of labels says of it
 */
public record Reading(
    Channel channel, Line line, Column column, double value, Censoring censoring, Label label) {
  /**
   * A row of a table, with the time that its readings share.
   *
   * @param number its place among the table's rows, from 1
   * @param time seconds since the start of 1970 in UTC, or a plain number; in a table without
   *     times, the row's number
   * @param spelling the time as the file spells it
   */
  public record Line(Row row, long number, double time, String spelling) {}

  public double time() {
    return line.time();
  }

  public boolean isMissing() {
    return Double.isNaN(value);
  }

  /** The error for this reading: its place, then these words. */
  public InputException fault(String words) {
    return line.row().fault(column, words);
  }
}
