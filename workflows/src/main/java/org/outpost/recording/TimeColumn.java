package org.outpost.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.Timestamps;

/** Where a table keeps its times: in one column, in a date and a time of day, or nowhere. */
final class TimeColumn {
  private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/. ])\\w{1,9}\\1\\d{1,4}.*");
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");

  private final List<Column> columns;
  private final boolean unnamed;
  private final @Nullable Timestamps timestamps;

  TimeColumn(TableFile table, ReadOptions options) {
    Row sample = table.firstRows().get(0);
    String given = options.timeColumn();
    Optional<Column> found = given == null ? find(table, sample) : Optional.of(table.column(given));
    columns = found.map(column -> withPartner(table, sample, column)).orElse(List.of());
    unnamed = found.isEmpty() || found.equals(table.rowNames());
    timestamps =
        found.isEmpty()
            ? null
            : Timestamps.of(table, options.dateOrder(), columns.toArray(Column[]::new));
  }

  List<Column> columns() {
    return columns;
  }

  String name() {
    return unnamed ? "time" : columns.stream().map(Column::name).collect(Collectors.joining(" "));
  }

  boolean isDated() {
    return timestamps != null && timestamps.areDates();
  }

  /** A row's time; without a column, its number. */
  double at(Row row, long number) {
    return timestamps == null ? (double) number : timestamps.at(row);
  }

  String text(Row row, long number) {
    return timestamps == null ? Long.toString(number) : timestamps.text(row);
  }

  private static Optional<Column> find(TableFile table, Row sample) {
    return table
        .findColumn("timestamp", "datetime", "date_time", "time", "date", "t")
        .or(
            () ->
                all(table)
                    .filter(column -> DATE.matcher(sample.text(column)).matches())
                    .findFirst())
        .or(table::rowNames);
  }

  /** A date with no time of day goes with a column that has only that, and the other way round. */
  private static List<Column> withPartner(TableFile table, Row sample, Column found) {
    Predicate<Column> isDay =
        c -> DATE.matcher(sample.text(c)).matches() && !sample.text(c).contains(":");
    Predicate<Column> isClock = c -> TIME_OF_DAY.matcher(sample.text(c)).matches();
    Optional<Column> day =
        isDay.test(found) ? Optional.of(found) : all(table).filter(isDay).findFirst();
    Optional<Column> clock =
        isClock.test(found) ? Optional.of(found) : all(table).filter(isClock).findFirst();
    boolean paired =
        day.isPresent() && clock.isPresent() && (isDay.test(found) || isClock.test(found));
    return paired ? List.of(day.get(), clock.get()) : List.of(found);
  }

  private static Stream<Column> all(TableFile table) {
    return Stream.concat(table.rowNames().stream(), table.columns().stream());
  }
}
