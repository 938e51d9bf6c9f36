package org.outpost.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.job.FileOptions;
import org.outpost.job.Options;

/**
 * What is to be fitted to which data.
 *
 * @param data a table or layer with one reading in each row, or with sites a column or a file for
 *     each
 * @param sites the places that the data name by their ids
 * @param form how they are written
 * @param response a column, or {@code log(column)}; for a wide table, only what to call its
 *     readings
 * @param log whether the natural logarithm of the response is fitted
 */
public record FitOptions(
    List<Path> data,
    Optional<Path> sites,
    FileOptions form,
    @Nullable String response,
    boolean log,
    MeanTerms mean,
    Time time) {
  static FitOptions of(Options options) {
    Double harmonics = Objects.requireNonNullElse(options.number("harmonics"), 2.0);
    if (harmonics < 1 || harmonics > 12 || harmonics % 1 != 0) {
      throw new InputException("--harmonics: give a number from 1 to 12");
    }
    return new FitOptions(
        options.paths("data"),
        options.path("sites"),
        FileOptions.of(options, null),
        options.text("response"),
        options.isOn("log"),
        new MeanTerms(
            options.texts("covariate"),
            options.texts("category"),
            options.choices("cycle", Cycle.class),
            harmonics.intValue(),
            options.isOn("offsets")),
        new Time(options.texts("time"), options.isOn("no-time"), options.text("step")));
  }

  List<Path> files() {
    return Stream.concat(data.stream(), sites.stream()).toList();
  }

  /**
   * What the mean has besides a constant.
   *
   * @param covariates what it is linear in; a column of words is a category
   * @param categories columns whose numbers are classes too
   * @param harmonics the sine waves of each cycle
   * @param offsets whether each site has a lasting offset
   */
  record MeanTerms(
      List<String> covariates,
      List<String> categories,
      List<Cycle> cycles,
      int harmonics,
      boolean offsets) {}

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
   */
  record Time(List<String> columns, boolean ignored, @Nullable String step) {
    Time {
      if (columns.size() > 2) {
        throw new InputException("--time: name one column, or a date and then a time of day");
      }
      if (ignored && (!columns.isEmpty() || step != null)) {
        throw new InputException("--no-time goes with neither --time nor --step; remove one");
      }
    }
  }
}
