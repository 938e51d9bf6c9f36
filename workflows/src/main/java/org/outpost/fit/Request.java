package org.outpost.fit;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.table.DateOrder;

/**
 * What is to be fitted to which data.
 *
 * @param data a table or layer with one reading in each row
 * @param layer the table to read from a GeoPackage or a workbook
 * @param crs the coordinate system, in place of the file's own
 * @param response a column, or {@code log(column)}
 * @param log whether the natural logarithm of the response is fitted
 * @param covariates what the mean is linear in
 * @param missing numbers or words that stand for a missing value
 */
public record Request(
    Path data,
    @Nullable String layer,
    @Nullable String crs,
    String response,
    boolean log,
    List<String> covariates,
    List<String> missing,
    Time time) {

  /**
   * How the readings lie in time.
   *
   * @param columns the times, or a date and a time of day; by default they are looked for
   * @param ignored whether all rows are taken as one survey
   * @param step the interval that the autocorrelation is for, to which times are rounded
   * @param order whether dates have the day or the month first, where they leave it in doubt
   */
  public record Time(
      List<String> columns, boolean ignored, @Nullable String step, @Nullable DateOrder order) {
    public Time {
      if (columns.size() > 2) {
        throw new InputException("--time: name one column, or a date and then a time of day");
      }
      if (ignored && (!columns.isEmpty() || step != null)) {
        throw new InputException("--no-time goes with neither --time nor --step; remove one");
      }
    }
  }
}
