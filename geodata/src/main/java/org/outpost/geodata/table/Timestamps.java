package org.outpost.geodata.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** Reads the times in a table's column: dates in the usual spellings, or plain numbers. */
public final class Timestamps {
  private enum Kind {
    DATES,
    SERIAL_DAYS,
    EPOCH,
    NUMBERS
  }

  private final List<Column> columns;
  private final TimeParts parts;
  private final @Nullable Column zones;

  /** The zone of a row that has none in that column. */
  private final String firstZone;

  private final Kind kind;
  private final boolean hasZones;
  private final @Nullable DateOrder order;

  /** A long table repeats each time for every sensor. One immutable value, so threads may race. */
  private Parsed last = new Parsed("", Double.NaN);

  private record Parsed(String text, double seconds) {}

  /**
   * Learns how a column spells its times.
   *
   * @param given the user's {@code --date-order}, or null to find it from a day above 12
   * @param columns one column, or the {@linkplain TimeParts parts} of a time
   */
  public Timestamps(TableFile table, @Nullable DateOrder given, Column... columns) {
    this(table, given, List.of(columns), Optional::empty);
  }

  /** The same for one of several files. Where its dates prove no order, the others' may. */
  Timestamps(
      TableFile table,
      @Nullable DateOrder given,
      List<Column> columns,
      Supplier<Optional<DateOrder>> others) {
    this.columns = columns;
    this.parts = new TimeParts(table, columns);
    List<Row> sample = table.firstRows().stream().filter(this::hasTime).toList();
    Optional<Column> own = zones(table, sample);
    this.zones = own.orElse(null);
    this.firstZone = own.flatMap(column -> cells(sample, column).findFirst()).orElse("");
    List<DateText> dates =
        sample.stream().flatMap(row -> DateText.parse(text(row)).stream()).toList();
    this.kind = kind(sample);
    this.hasZones = !dates.isEmpty() && dates.get(0).hasZone();
    this.order =
        given != null || kind != Kind.DATES || dates.stream().allMatch(DateText::isOrdered)
            ? given
            : hasYearFirst(table, dates)
                ? DateOrder.YMD
                : provenOrder(table, columns)
                    .or(() -> table.orderBeforeChoice(columns.get(0)))
                    .or(() -> likelyOrder(table, dates, others.get()))
                    .orElse(null);
  }

  /** How its cells are read, where they could mean something else. */
  Optional<String> guess() {
    return Optional.ofNullable(
            kind == Kind.EPOCH
                ? "counted from 1970"
                : kind == Kind.SERIAL_DAYS
                    ? "as a spreadsheet's days"
                    : order == null
                        ? null
                        : "with the "
                            + Map.of(
                                    DateOrder.DMY,
                                    "day",
                                    DateOrder.MDY,
                                    "month",
                                    DateOrder.YMD,
                                    "year")
                                .get(order)
                            + " first")
        .or(parts::guess);
  }

  /** Whether the times are dates, not plain numbers. */
  public boolean areDates() {
    return kind != Kind.NUMBERS;
  }

  /** The row's time as the file spells it. */
  public String text(Row row) {
    String text = parts.text(row);
    return zones == null ? text : text + " " + (row.isMissing(zones) ? firstZone : row.text(zones));
  }

  /** Whether the row has every part of its time. */
  boolean hasTime(Row row) {
    for (Column column : columns) {
      if (row.isMissing(column)) {
        return false;
      }
    }
    return true;
  }

  /** The column that gives each row's zone. */
  Optional<Column> zones() {
    return Optional.ofNullable(zones);
  }

  /** It counts where the times have an hour, and no zone of their own. */
  private Optional<Column> zones(TableFile table, List<Row> sample) {
    return table
        .findColumn(
            "zone",
            "tz_cd",
            "tz",
            "timezone",
            "time_zone",
            "utc_offset",
            "sample_start_time_datum_cd")
        .filter(
            column ->
                table.named("zone").isPresent()
                    || cells(sample, column).limit(1).allMatch(Zones::isZone))
        .filter(column -> cells(sample, column).findAny().isPresent())
        .filter(
            column ->
                TimeColumn.isDate(parts.text(sample.get(0)) + " UTC")
                    && parts.text(sample.get(0)).contains(":"));
  }

  private static Stream<String> cells(List<Row> sample, Column column) {
    return sample.stream().filter(row -> !row.isMissing(column)).map(row -> row.text(column));
  }

  /**
   * A count of seconds since 1970, or of their thousandths, millionths or billionths, as seconds;
   * if it falls between 1980 and 2100.
   */
  static OptionalDouble sinceEpoch(double count) {
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .map(parts -> count / parts)
        .filter(seconds -> seconds > 3.15e8 && seconds < 4.1e9)
        .findFirst();
  }

  /**
   * The row's time: a plain number as it is, a date as seconds since the start of 1970. A date with
   * no zone counts as UTC, so the machine's zone changes nothing.
   *
   * @throws InputException if the whole column leaves day and month in doubt
   */
  public double at(Row row) {
    if (!hasTime(row)) {
      throw fault(row, "the time is missing. Fill it in or remove the row.");
    }
    if (kind == Kind.DATES) {
      Parsed parsed = last;
      String text = text(row);
      if (!parsed.text().equals(text)) {
        parsed = new Parsed(text, date(row));
        last = parsed;
      }
      return parsed.seconds();
    }
    double number =
        row.findNumber(columns.get(0))
            .orElseThrow(
                () ->
                    fault(
                        row,
                        Names.quote(text(row))
                            + " is not a plain number, as the other times are. Write them all"
                            + " alike."));
    if (kind == Kind.EPOCH) {
      return sinceEpoch(number)
          .orElseThrow(
              () ->
                  fault(
                      row,
                      Names.quote(text(row))
                          + " is no time since 1970, as the others are. Mend or remove the row."));
    }
    return kind == Kind.NUMBERS
        ? number
        : Math.rint((number - SerialDates.UNIX_EPOCH) * DateText.DAY);
  }

  /**
   * A time that the user gives, in the column's order of day and month. Where only the column has
   * zones, it is taken to be in the zone of another time.
   */
  OptionalDouble parse(String text, String other) {
    if (kind == Kind.EPOCH && sinceEpoch(Decimals.parse(text).orElse(0)).isPresent()) {
      return sinceEpoch(Decimals.parse(text).orElseThrow());
    }
    Optional<DateText> date = DateText.parse(text).filter(any -> kind != Kind.NUMBERS);
    if (date.isEmpty()) {
      return kind == Kind.NUMBERS ? Decimals.parse(text) : OptionalDouble.empty();
    }
    Optional<DateOrder> known = Optional.ofNullable(order).or(date.get()::provenOrder);
    if (known.isEmpty() && date.get().needsOrder()) {
      return OptionalDouble.empty();
    }
    int offset = date.get().hasZone() ? 0 : TimeColumn.offset(other);
    return date.get().epochSeconds(known.orElse(DateOrder.DMY)).stream()
        .map(seconds -> seconds - offset)
        .findFirst();
  }

  private double date(Row row) {
    DateText date = DateText.parse(text(row)).orElseThrow(() -> noDate(row));
    if (date.hasZone() != hasZones) {
      throw fault(row, "some times have a zone and others do not. Write them all alike.");
    }
    Optional<DateOrder> proven = date.provenOrder();
    if (order != null && order != DateOrder.YMD && proven.isPresent() && proven.get() != order) {
      throw fault(
          row,
          "%s does not have its %s first. Write all dates alike, and check any --date-order."
              .formatted(Names.quote(text(row)), order == DateOrder.DMY ? "day" : "month"));
    }
    if (order == null && proven.isEmpty() && date.needsOrder()) {
      throw ambiguous(row);
    }
    return date.epochSeconds(order != null ? order : proven.orElse(DateOrder.DMY))
        .orElseThrow(() -> noDate(row));
  }

  private Kind kind(List<Row> sample) {
    Column column = columns.get(0);
    double[] numbers =
        sample.stream().flatMapToDouble(row -> row.findNumber(column).stream()).toArray();
    if (columns.size() > 1
        || 2 * numbers.length <= sample.size()
        || sample.stream().allMatch(row -> isCompactDate(text(row)))) {
      return Kind.DATES;
    }
    if (Arrays.stream(numbers).allMatch(count -> sinceEpoch(count).isPresent())) {
      return Kind.EPOCH;
    }
    // A spreadsheet's day numbers from 1954 to 2119.
    boolean serial =
        Arrays.stream(numbers).allMatch(day -> day >= 20_000 && day < 80_000)
            && (column.name().toLowerCase(Locale.ROOT).contains("dat")
                || Arrays.stream(numbers).anyMatch(day -> day != Math.rint(day)));
    return serial ? Kind.SERIAL_DAYS : Kind.NUMBERS;
  }

  /** As numbers, 20240131 and 20240201 would lie 70 apart, and 202312 and 202401 89. */
  static boolean isCompactDate(String text) {
    return text.matches("(\\d\\d){3,7}|\\d{7}")
        && DateText.parse(text)
            .filter(date -> date.epochSeconds(DateOrder.DMY).isPresent())
            .isPresent();
  }

  /**
   * Nobody logs through one day in each year, so 25/05/01 and 25/05/02 are then successive days.
   */
  private boolean hasYearFirst(TableFile table, List<DateText> sample) {
    if (!sample.stream().allMatch(date -> date.hasShortYear() && !date.isOrdered())
        || sample.stream().map(DateText::seconds).distinct().count() < 3) {
      return false;
    }
    try (Stream<Row> rows = table.rows()) {
      List<DateText> days =
          rows.flatMap(row -> DateText.parse(text(row)).stream())
              .map(
                  date ->
                      new DateText(
                          date.year(), true, date.first(), date.second(), false, 0, 0, false))
              .distinct()
              .limit(8)
              .toList();
      return DateText.steadiest(days, DateOrder.DMY, DateOrder.MDY, DateOrder.YMD) == DateOrder.YMD
          && DateText.travel(days, DateOrder.YMD) < 1.5 * DateText.DAY * (days.size() - 1);
    }
  }

  /** The order that a day above 12 proves, anywhere in a table. */
  static Optional<DateOrder> provenOrder(TableFile table, List<Column> columns) {
    TimeParts parts = new TimeParts(table, columns);
    try (Stream<Row> rows = table.rows()) {
      return rows.flatMap(
              row -> DateText.parse(parts.text(row)).flatMap(DateText::provenOrder).stream())
          .findFirst();
    }
  }

  /** Without one, the first date that needs an order is refused when it is read. */
  private static Optional<DateOrder> likelyOrder(
      TableFile table, List<DateText> dates, Optional<DateOrder> others) {
    return table
        .usualOrder()
        .map(usual -> DateText.steadiest(dates, others.orElse(usual), usual))
        .or(() -> others);
  }

  private InputException ambiguous(Row row) {
    return fault(
        row,
        Names.quote(text(row))
            + " may have its day or its month first. Give --date-order dmy or --date-order mdy.");
  }

  private InputException noDate(Row row) {
    return fault(
        row,
        Names.quote(text(row))
            + " is not a date. Write it like 2024-01-31 13:30:00, with any zone like +10:00, or"
            + " a month like 2024-01.");
  }

  private InputException fault(Row row, String words) {
    return row.fault(columns.get(0), words);
  }
}
