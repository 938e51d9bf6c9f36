package org.outpost.geodata.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** Where a table keeps its times: in one column, in several that hold their parts, or nowhere. */
public final class TimeColumn {
  private static final List<String> NAMES =
      List.of("timestamp", "datetime", "date_time", "time", "date");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/. ])\\w{1,9}\\1\\d{1,4}.*");
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");

  /** A bare number, or 12-2020, is more often a code than a month. */
  private static final Pattern MONTH =
      Pattern.compile(
          "(?:19|20)\\d\\d(?:[-/]\\d\\d|\\W?\\p{Alpha}++\\d*+)|(?:\\d\\d?/|\\p{Alpha}++\\W*+)\\d{4}");

  private static final List<List<String>> PARTS =
      List.of(
          List.of("year", "yr", "yyyy"),
          List.of("month", "mon", "mo", "mm"),
          List.of("day", "dy", "dd"),
          List.of("hour", "hr", "hh"),
          List.of("minute"));

  private final List<Column> columns;
  private final boolean unnamed;
  private final @Nullable Timestamps timestamps;

  /** Learns how the columns spell their times, as {@link Timestamps} does. There may be none. */
  private TimeColumn(
      TableFile table,
      List<Column> columns,
      @Nullable DateOrder order,
      Supplier<Optional<DateOrder>> others) {
    this.columns = columns;
    unnamed = columns.isEmpty() || table.rowNames().equals(Optional.of(columns.get(0)));
    timestamps = columns.isEmpty() ? null : new Timestamps(table, order, columns, others);
  }

  /**
   * The times of tables that are read together. One whose dates leave day and month in doubt takes
   * the order that the others prove.
   *
   * @param columns gives a table's columns of times
   */
  public static List<TimeColumn> of(
      List<TableFile> tables,
      Function<TableFile, List<Column>> columns,
      @Nullable DateOrder order) {
    Map<TableFile, Optional<DateOrder>> proven = new HashMap<>();
    Supplier<Optional<DateOrder>> shared =
        () -> {
          List<DateOrder> orders =
              tables.stream()
                  .filter(table -> !columns.apply(table).isEmpty())
                  .flatMap(
                      table ->
                          proven
                              .computeIfAbsent(
                                  table, own -> Timestamps.provenOrder(own, columns.apply(own)))
                              .stream())
                  .distinct()
                  .toList();
          return orders.stream().filter(only -> orders.size() == 1).findFirst();
        };
    return tables.stream()
        .map(table -> new TimeColumn(table, columns.apply(table), order, shared))
        .toList();
  }

  /** The columns of times in a table that has rows: those that the user names, or else as found. */
  public static List<Column> find(TableFile table) {
    return find(table, fullest(table.firstRows()), column -> true);
  }

  /** The first of the rows that have the most cells filled, which shows best what columns hold. */
  public static Row fullest(List<Row> rows) {
    return Collections.max(
        rows.subList(0, Math.min(rows.size(), 20)),
        Comparator.comparingInt(row -> row.cells().filled().size()));
  }

  /**
   * The columns that the user or the format names. Else, among the usable ones, the one that is
   * {@linkplain #isNamed named as a time}; else {@code t}; else the first with a date in the sample
   * row; else a year and a month, with any day, hour and minute; else the first with a month; else
   * the row names.
   */
  public static List<Column> find(TableFile table, Row sample, Predicate<Column> usable) {
    List<Column> among = all(table).filter(usable).toList();
    Optional<Column> day = table.named("date");
    Optional<Column> given = table.named("time");
    if (day.isPresent() && given.isPresent()) {
      return List.of(day.get(), given.get());
    }
    return given
        .or(() -> day)
        .or(() -> named(among, NAMES))
        .or(() -> named(among, List.of("t")))
        .or(() -> among.stream().filter(c -> DATE.matcher(sample.text(c)).matches()).findFirst())
        .map(found -> withPartner(found, among, sample))
        .or(() -> parts(among, sample))
        .or(() -> among.stream().filter(c -> isMonth(sample.text(c))).findFirst().map(List::of))
        .or(() -> table.rowNames().filter(usable).map(found -> withPartner(found, among, sample)))
        .orElse(List.of());
  }

  /** Whether the column's name leaves no doubt. A {@code t} may also be a temperature. */
  public static boolean isNamed(Column column) {
    return named(List.of(column), NAMES).isPresent();
  }

  /** Whether the text spells a date, be its day and month in doubt or not. */
  public static boolean isDate(String text) {
    return DateText.parse(text).isPresent();
  }

  /** The seconds east of UTC of a time's zone; 0 if it states none. */
  public static int offset(String text) {
    return DateText.parse(text).map(DateText::offset).orElse(0);
  }

  /**
   * A time that the user gives, as {@link #at} would give it. Without a zone, it is in that of the
   * other time.
   */
  public OptionalDouble parse(String text, String other) {
    return timestamps == null ? Decimals.parse(text) : timestamps.parse(text, other);
  }

  /** What these columns of a row spell together. */
  public static String text(Row row, List<Column> columns) {
    return Timestamps.text(row, columns);
  }

  public List<Column> columns() {
    return columns;
  }

  /** The columns' headings, or "time" where there is none. */
  public String name() {
    return unnamed ? "time" : columns.stream().map(Column::name).collect(Collectors.joining(" "));
  }

  /** Whether the times are seconds, from dates, and not plain numbers. */
  public boolean isDated() {
    return timestamps != null && timestamps.areDates();
  }

  /** Whether the column holds the times, a part of them or their zones. */
  public boolean uses(Column column) {
    return columns.contains(column)
        || (timestamps != null && timestamps.zones().equals(Optional.of(column)));
  }

  /** Whether a row has a time. One whose cell is empty has none. */
  public boolean covers(Row row) {
    return timestamps == null || timestamps.hasTime(row);
  }

  /** Whether a row's time states its zone. */
  public boolean isZoned(Row row) {
    return DateText.parse(text(row, 0)).filter(DateText::hasZone).isPresent();
  }

  /** A row's time; without a column, its number. */
  public double at(Row row, long number) {
    return timestamps == null ? (double) number : timestamps.at(row);
  }

  /** The same as the file spells it. */
  public String text(Row row, long number) {
    return timestamps == null ? Long.toString(number) : timestamps.text(row);
  }

  /** A date with no time of day goes with a column that has only that, and the other way round. */
  private static List<Column> withPartner(Column found, List<Column> among, Row sample) {
    Predicate<Column> isDay =
        c -> DATE.matcher(sample.text(c)).matches() && !sample.text(c).contains(":");
    Predicate<Column> isClock = c -> TIME_OF_DAY.matcher(sample.text(c)).matches();
    if (isClock.test(found)) {
      return named(among, List.of("date"))
          .filter(isClock.negate())
          .or(() -> among.stream().filter(isDay).findFirst())
          .map(day -> List.of(day, found))
          .orElse(List.of(found));
    }
    Optional<Column> clock = among.stream().filter(isClock).findFirst();
    return isDay.test(found) && clock.isPresent() ? List.of(found, clock.get()) : List.of(found);
  }

  private static boolean isMonth(String text) {
    return MONTH.matcher(text).matches()
        && DateText.parse(text)
            .filter(date -> date.epochSeconds(DateOrder.DMY).isPresent())
            .isPresent();
  }

  private static Optional<List<Column>> parts(List<Column> among, Row sample) {
    List<Column> parts =
        PARTS.stream()
            .map(names -> named(among, names))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    return Optional.of(parts).filter(found -> found.size() > 1 && isDate(text(sample, found)));
  }

  private static Optional<Column> named(List<Column> columns, List<String> wanted) {
    List<String> names = columns.stream().map(Column::name).toList();
    return Names.find(names, wanted.toArray(String[]::new)).map(names::indexOf).map(columns::get);
  }

  private static Stream<Column> all(TableFile table) {
    return Stream.concat(table.rowNames().stream(), table.columns().stream());
  }
}
