package org.outpost.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.table.DateOrder;

/**
 * What is to be fitted to which data.
 *
 * @param response a column, or {@code log(column)}; for a wide table, only what to call its
 *     readings
 * @param log whether the natural logarithm of the response is fitted
 */
public record Request(
    Source source, @Nullable String response, boolean log, MeanTerms mean, Time time) {
  /**
   * The files.
   *
   * @param data a table or layer with one reading in each row, or with sites a column for each
   * @param sites the places that the data name by their ids
   * @param options how to read them
   */
  public record Source(List<Path> data, @Nullable Path sites, LayerOptions options) {
    List<Path> files() {
      return Stream.concat(data.stream(), Stream.ofNullable(sites)).toList();
    }
  }

  /**
   * What the mean has besides a constant.
   *
   * @param covariates what it is linear in; a column of words is a category
   * @param categories columns whose numbers are classes too
   * @param harmonics the sine waves of each cycle
   * @param offsets whether each site has a lasting offset
   */
  public record MeanTerms(
      List<String> covariates,
      List<String> categories,
      List<Cycle> cycles,
      int harmonics,
      boolean offsets) {
    public MeanTerms {
      if (harmonics < 1 || harmonics > 12) {
        throw new InputException("--harmonics: give a number from 1 to 12");
      }
    }
  }

  /** A period with which the mean repeats. */
  public enum Cycle {
    YEAR(365.2425 * 86_400),
    DAY(86_400);

    private final double seconds;

    Cycle(double seconds) {
      this.seconds = seconds;
    }

    double seconds() {
      return seconds;
    }
  }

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
