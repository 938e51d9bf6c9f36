package org.outpost.details;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.experiment.TraceRow;

/** The designs of a search that the report scores on common draws. */
final class Milestones {
  private static final int MOST_STARTS = 3;
  private static final int MOST_STEPS = 6;

  /** The sensors of all those designs together, which their cost follows. */
  private static final int MOST_SENSORS = 300;

  private Milestones() {}

  /**
   * Some steps of the starts that ended best, always with the first and the last, in their order.
   */
  static List<TraceRow> of(List<TraceRow> trace) {
    if (trace.isEmpty()) {
      return trace;
    }
    int designs = Math.max(2, MOST_SENSORS / trace.get(0).best().size());
    List<List<TraceRow>> starts =
        trace.stream()
            .collect(Collectors.groupingBy(TraceRow::start, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(
                Comparator.comparingDouble(rows -> -rows.get(rows.size() - 1).utility().value()))
            .limit(Math.min(MOST_STARTS, designs / 2))
            .sorted(Comparator.comparingInt(rows -> rows.get(0).start()))
            .toList();
    int most = Math.min(MOST_STEPS, designs / starts.size());
    return starts.stream()
        .flatMap(
            rows ->
                IntStream.range(0, most)
                    .map(i -> (int) Math.round(Math.pow(i / (most - 1.0), 1.5) * (rows.size() - 1)))
                    .distinct()
                    .mapToObj(rows::get))
        .toList();
  }
}
