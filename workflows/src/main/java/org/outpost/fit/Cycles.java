package org.outpost.fit;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;

/**
 * The sine waves of the mean, such as {@code year_sin1} and {@code year_cos1}.
 *
 * @param seconds each row's time
 */
record Cycles(List<FitOptions.Cycle> cycles, int harmonics, List<Double> seconds) {
  static Cycles of(FitOptions.MeanTerms terms, Optional<Timing> timing) {
    Optional<RowTimes> dates = timing.map(Timing::column).filter(RowTimes::dates);
    List<Double> seconds = dates.map(RowTimes::values).orElse(List.of());
    for (FitOptions.Cycle cycle : terms.cycles()) {
      if (dates.isEmpty()) {
        throw new InputException(
            "--cycle: the readings need dates. Name their column with --time.");
      }
      if (Collections.max(seconds) - Collections.min(seconds) < 0.75 * cycle.seconds()) {
        throw new InputException(
            "--cycle %1$s: the readings cover too little of a %1$s to show one. Leave it out."
                .formatted(name(cycle)));
      }
    }
    return new Cycles(terms.cycles().stream().distinct().toList(), terms.harmonics(), seconds);
  }

  Stream<String> names() {
    return cycles.stream()
        .flatMap(
            cycle ->
                IntStream.range(0, 2 * harmonics)
                    .mapToObj(i -> name(cycle) + (i % 2 == 0 ? "_sin" : "_cos") + (i / 2 + 1)));
  }

  /** Their values in a row. Angles count from the start of 1970, in the zone of the times. */
  Stream<Double> at(int row) {
    return cycles.stream()
        .flatMap(
            cycle ->
                IntStream.range(0, 2 * harmonics)
                    .mapToObj(
                        i -> {
                          int harmonic = i / 2 + 1;
                          double angle =
                              2
                                  * Math.PI
                                  * harmonic
                                  * (seconds.get(row) % cycle.seconds())
                                  / cycle.seconds();
                          // Rounding would hide that a wave is constant at these times.
                          return Math.rint(1e12 * (i % 2 == 0 ? Math.sin(angle) : Math.cos(angle)))
                              / 1e12;
                        }));
  }

  private static String name(FitOptions.Cycle cycle) {
    return cycle.name().toLowerCase(Locale.ROOT);
  }
}
