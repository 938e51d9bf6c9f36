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

  private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/. ])\\w{1,9}\\1\\d{1,4}.*");
  static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");
  private static final Pattern WORD =
      Pattern.compile(
          "(date|time)+(stamp)?|datum|zeit(stempel|punkt)?|tijd|fecha|heure|epoch|created|logged|recorded|received|ts|unix(time)?|posix|year|yr|y{2,4}|y{4}mmdd");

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
   * The columns that the user or the format names. Else they are {@linkplain TimeSearch sought}
   * among the usable ones, by what a sample row has in them.
   */
  public static List<Column> find(TableFile table, Row sample, Predicate<Column> usable) {
    return new TimeSearch(table, sample, usable).columns();
  }

  /** Whether the column's name leaves no doubt. A {@code t} may also be a temperature. */
  public static boolean isNamed(Column column) {
    return TimeSearch.NAMES.contains(Names.bare(column.name()));
  }

  /** Whether a heading has a word such as time or date. */
  public static boolean speaksOfTime(String heading) {
    return Names.words(heading).stream().anyMatch(WORD.asMatchPredicate());
  }

  /**
   * Whether a cell has the form of a date or a time of day, and is no plain number. It need not be
   * a true one.
   */
  public static boolean looksLikeTime(String cell) {
    return cell.length() < 50
        && (DATE.matcher(cell).matches()
            || TIME_OF_DAY.matcher(cell).matches()
            || (cell.chars().anyMatch(Character::isDigit)
                && Decimals.parse(cell.replace(',', '.')).isEmpty()
                && isDate(cell)));
  }

  /** Whether a number may be a time: a date without marks, or a count since 1970. */
  public static boolean isPackedTime(String cell) {
    return Timestamps.isCompactDate(cell)
        || Timestamps.sinceEpoch(Decimals.parse(cell).orElse(0)).isPresent();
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

  /** How the cells are read, in words that follow their columns' names; often none. */
  public String guess() {
    return Optional.ofNullable(timestamps)
        .flatMap(Timestamps::guess)
        .map(words -> ", " + words)
        .orElse("");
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

  /** The zone that the headings or the units of the times name, as in "Time (UTC+10)". */
  public Optional<String> headedZone(TableFile table) {
    return columns.stream()
        .flatMap(column -> Stream.concat(Stream.of(column.name()), table.unit(column).stream()))
        .flatMap(text -> Zones.within(text).stream())
        .findFirst();
  }
}
