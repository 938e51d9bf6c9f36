package org.outpost.fit;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.recording.TimeStep;
import org.outpost.geodata.text.Names;

/**
 * When each row was read.
 *
 * @param steps each row's time, in steps since the first
 */
record Timing(RowTimes column, TimeStep step, List<Double> steps) {

  /** Empty where the rows are one survey. */
  static Optional<Timing> of(FitOptions.Time options, Layer layer, Optional<RowTimes> times) {
    RowTimes column = times.orElse(null);
    if (column == null) {
      if (options.step() != null) {
        throw new InputException("--step: name the column of times with --time");
      }
      return Optional.empty();
    }
    double first = Collections.min(column.values());
    if (first == Collections.max(column.values())) {
      throw new InputException(
          "%s, column %s: all rows have the same time, so there is no autocorrelation to estimate. Give --no-time."
              .formatted(layer.path(), Names.quote(column.name())));
    }
    String given = options.step();
    TimeStep step =
        given == null
            ? TimeStep.usual(column.values(), column.dates(), column.sites())
            : TimeStep.parse(given, column.dates());
    List<Double> steps =
        column.values().stream()
            .map(time -> step.between(first, time))
            .map(count -> given == null ? count : Math.rint(count))
            .toList();
    Timing timing = new Timing(column, step, steps);
    if (given != null) {
      timing.requireApart(column.rows());
    }
    return Optional.of(timing);
  }

  /** Successive readings that are rounded together would pass for separate sensors. */
  private void requireApart(List<PilotRow> rows) {
    Map<List<Object>, Integer> cells = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Integer other = cells.putIfAbsent(List.of(rows.get(i).site(), steps.get(i)), i);
      if (other != null && !column.values().get(other).equals(column.values().get(i))) {
        throw new InputException(
            "%s: this reading and that of %s are at one site and in one step of %s. Give a shorter --step, or one mean for each step."
                .formatted(rows.get(i).feature().place(), rows.get(other).feature().place(), step));
      }
    }
    if (Collections.max(steps) == 0) {
      throw new InputException("--step: all times fall in one step; give a shorter one");
    }
  }
}
