package org.outpost.geodata.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;

/** Finds the columns that hold a table's times. */
final class TimeSearch {
  static final List<String> NAMES = List.of("timestamp", "datetime", "time", "date");

  /** What the user may call the parts of a time. */
  static final List<String> PARTS =
      List.of("year", "month", "day", "doy", "hour", "minute", "second");

  /** A bare number, or 12-2020, is more often a code than a month. */
  private static final Pattern MONTH =
      Pattern.compile(
          "(?:19|20)\\d\\d(?:[-/]\\d\\d|\\W?\\p{Alpha}++\\d*+)|(?:\\d\\d?/|\\p{Alpha}++\\W*+)\\d{4}");

  private static final Pattern MIDNIGHT = Pattern.compile("[^:]*+|.*[ T]0?0:00(:00)?");

  /** A day's row may say when something happened on it. */
  private static final Pattern EVENT =
      Pattern.compile("t?(max|min)(imum)?|peak|gust|high|low|sunrise|sunset");

  private static final List<String> YEARS =
      List.of("year", "yr", "yyyy", "yy", "jahr", "jaar", "année", "annee", "año", "ano");
  private static final List<String> MONTHS =
      List.of("month", "mon", "mo", "mm", "monat", "maand", "mois", "mes");
  private static final List<String> DAYS =
      List.of("day", "dy", "dd", "tag", "dag", "jour", "día", "dia");
  private static final List<String> HOURS =
      List.of(
          "hour",
          "hr",
          "hh",
          "hhmm",
          "hrmn",
          "hrmin",
          "hourmin",
          "hourminute",
          "hourending",
          "stunde",
          "uur",
          "heure",
          "hora");
  private static final List<String> MINUTES =
      List.of("minute", "min", "mn", "mm", "mi", "minutes", "minuto");
  private static final List<String> SECONDS = List.of("second", "sec", "ss", "seconds");

  private final TableFile table;
  private final Row sample;
  private final List<Column> among;
  private final List<String> headings;

  TimeSearch(TableFile table, Row sample, Predicate<Column> usable) {
    this.table = table;
    this.sample = sample;
    this.among =
        Stream.concat(table.rowNames().stream(), table.columns().stream()).filter(usable).toList();
    this.headings = among.stream().map(table::role).toList();
  }

  /** The manual's page on files lists the order. */
  List<Column> columns() {
    Optional<Column> day = table.named("date");
    Optional<Column> given = table.named("time");
    if (day.isPresent() && given.isPresent()) {
      return List.of(day.get(), given.get());
    }
    Optional<Column> t =
        named(List.of("t"), List.of()).filter(column -> column.name().length() == 1);
    return given
        .or(() -> day)
        .or(
            () ->
                named(NAMES, List.of())
                    .filter(
                        column ->
                            isTime(column)
                                || NAMES.contains(Names.letters(column.name()))
                                || first(this::isTime).isEmpty()))
        .or(
            () ->
                t.filter(column -> isTime(column) || first(this::isTime).isEmpty())
                    .filter(any -> parts().isEmpty()))
        .or(() -> first(column -> isDay(column) && !isPacked(column)))
        .map(this::completed)
        .or(this::parts)
        .or(() -> first(this::isPacked).map(this::completed))
        .or(
            () ->
                first(
                        column ->
                            MONTH.matcher(sample.text(column)).matches()
                                && isTrueDate(sample.text(column)))
                    .map(List::of))
        .or(() -> table.rowNames().filter(among::contains).map(this::completed))
        .or(() -> named(TimeParts.DAY_OF_YEAR.subList(0, 3), List.of()).map(List::of))
        .map(this::withHalfOfDay)
        .orElse(List.of());
  }

  private List<Column> withHalfOfDay(List<Column> found) {
    return found.isEmpty()
        ? found
        : join(
            found,
            first(column -> TimeParts.HALF.matcher(sample.text(column)).matches())
                .filter(any -> new TimeParts(table, found).text(sample).matches(".*:[\\d.]++"))
                .stream()
                .toList());
  }

  /** A time of day needs a day, and a day may have a time of day. */
  private List<Column> completed(Column found) {
    Optional<Column> date =
        named(List.of("date", "datum"), List.of(found))
            .filter(
                column -> isWholeDay(column) || all(column, TimeParts.BARE_DAY.asMatchPredicate()));
    if (date.isPresent()
        && !isDaily(date.get())
        && (isPackedClock(found)
            || isAtMost(found, 24)
            || all(found, TimeParts.DOTTED.asMatchPredicate()))) {
      return List.of(date.get(), found);
    }
    if (isClock(found) || isPackedClock(found)) {
      Optional<List<Column>> day =
          named(List.of("date"), List.of())
              .filter(column -> isClock(found) ? !isClock(column) : isWholeDay(column))
              .or(() -> first(this::isWholeDay))
              .map(List::of)
              .or(this::dayInParts);
      return day.map(columns -> join(columns, List.of(found))).orElse(List.of(found));
    }
    return isWholeDay(found) ? join(List.of(found), clock(List.of(found))) : List.of(found);
  }

  private Optional<List<Column>> parts() {
    return dayInParts()
        .map(
            day ->
                day.size() == 2 && !TimeParts.DAY_OF_YEAR.contains(table.role(day.get(1)))
                    ? day
                    : join(day, clock(day)));
  }

  private Optional<List<Column>> dayInParts() {
    return named(YEARS, List.of())
        .flatMap(
            year ->
                named(MONTHS, List.of())
                    .flatMap(
                        month ->
                            named(DAYS, List.of())
                                .map(day -> List.of(year, month, day))
                                .or(() -> dayOfYear(year))
                                .or(() -> Optional.of(List.of(year, month))))
                    .or(() -> dayOfYear(year)))
        .filter(columns -> TimeColumn.isDate(new TimeParts(table, columns).text(sample)));
  }

  private Optional<List<Column>> dayOfYear(Column year) {
    return named(TimeParts.DAY_OF_YEAR, List.of()).map(day -> List.of(year, day));
  }

  /** Beside a date, numbers are hours only where a day has several rows. */
  private List<Column> clock(List<Column> day) {
    boolean daily = day.size() == 1 && isDaily(day.get(0));
    Optional<Column> written =
        first(
            column ->
                isClock(column)
                    && !(daily
                        && Names.words(column.name()).stream().anyMatch(EVENT.asMatchPredicate())));
    if (written.isPresent() || daily) {
      return written.stream().toList();
    }
    List<Column> parts = new ArrayList<>();
    named(HOURS, day).filter(column -> isAtMost(column, 24)).ifPresent(parts::add);
    for (List<String> names : List.of(MINUTES, SECONDS)) {
      if (parts.size() == (names.equals(MINUTES) ? 1 : 2)) {
        named(names, day)
            .filter(
                column ->
                    isAtMost(column, 59) && all(column, cell -> cell.matches("\\d++(\\.0*)?")))
            .ifPresent(parts::add);
      }
    }
    return parts.isEmpty()
        ? first(column -> !day.contains(column) && isPackedClock(column)).stream().toList()
        : parts;
  }

  private boolean isDaily(Column day) {
    return table.firstRows().stream().map(row -> row.text(day)).distinct().count()
        == table.firstRows().size();
  }

  private boolean isTime(Column column) {
    return TimeColumn.looksLikeTime(sample.text(column)) || isPacked(column);
  }

  private boolean isClock(Column column) {
    return TimeColumn.TIME_OF_DAY
        .matcher(TimeParts.NO_DAY.matcher(sample.text(column)).replaceFirst(""))
        .matches();
  }

  /** Such as 0130 or 013000, under a heading that speaks of time. */
  private boolean isPackedClock(Column column) {
    return (TimeColumn.speaksOfTime(column.name()) || HOURS.contains(table.role(column)))
        && !YEARS.contains(Names.bare(column.name()))
        && table.firstRows().stream().anyMatch(row -> row.text(column).length() > 2)
        && all(
            column,
            cell ->
                cell.matches(
                    "(([01]?\\d|2[0-4])?[0-5])?\\d|([01]?\\d|2[0-4])([0-5]\\d){2}|[0-5]\\d[0-5]\\d"));
  }

  private boolean isDay(Column column) {
    String cell = sample.text(column);
    return isPacked(column)
        || (TimeColumn.looksLikeTime(cell)
            && !isClock(column)
            && Names.words(cell).size() + (cell.matches(".*\\d\\p{L}++\\d.*") ? 2 : 0) > 2);
  }

  private boolean isWholeDay(Column column) {
    return isDay(column)
        && (isPacked(column)
            ? sample.text(column).matches("\\d{7,8}")
            : all(column, MIDNIGHT.asMatchPredicate()));
  }

  /**
   * An id may look the same, so the heading must speak of time, or the first column must change
   * from row to row.
   */
  private boolean isPacked(Column column) {
    return TimeColumn.isPackedTime(sample.text(column))
        && all(column, TimeColumn::isPackedTime)
        && !Ids.isCertain(column.name())
        && (TimeColumn.speaksOfTime(column.name())
            || (column.equals(among.get(0))
                && !Names.bare(column.name()).endsWith("id")
                && table.firstRows().stream().map(row -> row.text(column)).distinct().count() > 2));
  }

  private boolean isAtMost(Column column, int most) {
    return all(
        column,
        cell ->
            Decimals.parse(cell.replace(',', '.')).stream()
                .anyMatch(number -> number >= 0 && number <= most));
  }

  private boolean all(Column column, Predicate<String> test) {
    return !sample.isMissing(column)
        && table.firstRows().stream()
            .filter(row -> !row.isMissing(column))
            .allMatch(row -> test.test(row.text(column)));
  }

  private Optional<Column> first(Predicate<Column> test) {
    return among.stream().filter(test).findFirst();
  }

  /** The first column with the earliest of some names, but for any unit. */
  private Optional<Column> named(List<String> names, List<Column> taken) {
    return names.stream()
        .flatMap(
            name ->
                IntStream.range(0, among.size())
                    .filter(i -> headings.get(i).equals(name))
                    .mapToObj(among::get))
        .filter(column -> !taken.contains(column))
        .findFirst();
  }

  private static boolean isTrueDate(String text) {
    return DateText.parse(text)
        .filter(date -> date.epochSeconds(DateOrder.DMY).isPresent())
        .isPresent();
  }

  private static List<Column> join(List<Column> first, List<Column> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
