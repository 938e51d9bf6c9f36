package org.outpost.geodata.recording;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.table.LocalClock;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Names;

/** Gives the rows of a table their times, in the user's zone where they state none. */
final class RowClock {
  private final TimeColumn time;
  private final Optional<ZoneId> zone;
  private final boolean backwards;

  /** In a long table each station's clock goes back by itself. */
  private final IdentityHashMap<Object, LocalClock> clocks = new IdentityHashMap<>();

  RowClock(TableFile table, TimeColumn time, @Nullable String zone) {
    this.time = time;
    List<Row> rows =
        zone == null ? List.of() : table.firstRows().stream().filter(time::covers).toList();
    // Whole days, and counts since 1970, are the same in any zone.
    this.zone =
        Optional.ofNullable(zone)
            .map(LocalClock::zone)
            .filter(
                any ->
                    time.isDated()
                        && rows.stream().noneMatch(time::isZoned)
                        && rows.stream()
                            .anyMatch(row -> TimeColumn.isDate(time.text(row, 0) + " +00:00")));
    this.backwards =
        IntStream.range(1, rows.size())
                .mapToDouble(
                    i -> Math.signum(time.at(rows.get(i), 0) - time.at(rows.get(i - 1), 0)))
                .sum()
            < 0;
  }

  /** The next row of a series, with its number in the table. */
  Reading.Line line(Row row, long number, Object series) {
    double at = time.at(row, number);
    String text = time.text(row, number);
    if (zone.isEmpty()) {
      return new Reading.Line(row, number, at, text);
    }
    ZoneOffset offset =
        clocks
            .computeIfAbsent(series, any -> new LocalClock(zone.get(), backwards))
            .offset(at)
            .orElseThrow(
                () ->
                    row.fault(
                        time.columns().get(0),
                        "the clocks of %s skip %s. If the logger keeps one time all year, give its offset, as in --zone +01:00."
                            .formatted(zone.get(), Names.quote(text))));
    return new Reading.Line(
        row,
        number,
        at - offset.getTotalSeconds(),
        text + (TimeColumn.isDate(text + " " + offset) ? " " : " 00:00 ") + offset);
  }
}
