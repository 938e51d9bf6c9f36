package org.outpost.geodata.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows that head a table.
 *
 * @param names the columns' names
 * @param written false if the table has no header, so that its columns are numbered
 * @param below the rows between those and the table, such as units
 */
record Headings(Cells names, boolean written, List<Cells> below) {
  private static final int MOST_ROWS = 4;

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|[-=_ ]++|\\S*[/°º%µμ²³^]\\S*+|\\S++ \\S++-[123]|deg(rees?)?["
              + " _]?\\w{0,7}|[dmy]{1,4}([-./][dmy]{1,4}){2}.*|hh?:mm.*|[cfk]|[cmk]?m|ft|in|met(er|re)s?|feet|[hk]?pa|mbar|mb|psi|m?v|volts?|[nf][tn]u|pp[mbt]|psu|cfs|cms|kt|knots|ph"
              + " units|units?|utc|gmt|s|sec|yr|mo|dy|hr|mn|mi|nmi");

  /**
   * Finds them in the first rows of a file. Where these have no values, the fullest is the header.
   */
  static Headings of(List<Cells> rows, Optional<Body> found) {
    int first = found.flatMap(body -> firstRow(rows, body)).orElse(-1);
    if (first < 0) {
      return new Headings(
          Collections.max(
              rows.subList(0, Math.min(rows.size(), 100)),
              Comparator.comparingInt(row -> row.filled().size())),
          true,
          List.of());
    }
    Body body = found.orElseThrow();
    int typical = first;
    while (first > 0 && body.mayHave(rows.get(first - 1)) && body.hits(rows.get(first - 1)) > 0) {
      first--;
    }
    int header =
        IntStream.iterate(first - 1, i -> i >= 0, i -> i - 1)
            .filter(i -> covers(body, rows.get(i)) && body.hits(rows.get(i)) == 0)
            .findFirst()
            .orElse(-1);
    if (first > 0 && header < first - 1 && hasNumbersForNames(rows, body, header, first - 1)) {
      header = first - 1;
    } else if (header < 0 || !leadsTo(rows.subList(header + 1, first), body, rows.get(typical))) {
      if (body.isNoHeader(rows.get(typical))) {
        while (typical > first
            && rows.get(typical - 1).width() == rows.get(typical).width()
            && body.misses(rows.get(typical - 1)) == 0) {
          typical--;
        }
        if (typical == first || rows.get(typical - 1).width() != rows.get(typical).width()) {
          return new Headings(
              new Cells(
                  rows.get(typical).line() - 1,
                  rows.get(typical).map((index, cell) -> "column " + (index + 1)).texts()),
              false,
              List.of());
        }
      }
      header = header < 0 ? first : header;
    }
    for (int lowest = header;
        header > 0 && lowest - header < MOST_ROWS && explains(rows, body, header); ) {
      header--;
    }
    // The table may have begun earlier, under the same names.
    List<String> names = rows.get(header).filled();
    int top =
        IntStream.rangeClosed(0, header)
            .filter(i -> rows.get(i).filled().equals(names))
            .findFirst()
            .orElseThrow();
    return new Headings(
        rows.get(top),
        true,
        rows.stream()
            .skip(top + 1L)
            .takeWhile(
                row ->
                    body.hits(row) == 0
                        && body.misses(row) > 0
                        && (areUnits(row) || !body.mayHave(row)))
            .limit(MOST_ROWS)
            .toList());
  }

  /** Whether half of a row's cells are units, or formats of dates. */
  static boolean areUnits(Cells row) {
    return 2 * row.filled().stream().filter(UNIT.asMatchPredicate()).count() >= row.filled().size();
  }

  private static Optional<Integer> firstRow(List<Cells> rows, Body body) {
    return IntStream.range(0, rows.size())
        .filter(
            i ->
                body.isTypical(rows.get(i))
                    && (body.isDated() || i + 1 == rows.size() || body.mayHave(rows.get(i + 1))))
        .boxed()
        .findFirst()
        .or(
            () ->
                IntStream.range(0, rows.size())
                    .filter(i -> body.hits(rows.get(i)) > body.misses(rows.get(i)))
                    .boxed()
                    .findFirst());
  }

  /**
   * Whether the rows between a header and a table are a few remarks, or rows of that table. Else
   * the header is another table's.
   */
  private static boolean leadsTo(List<Cells> between, Body body, Cells typical) {
    return (between.size() <= MOST_ROWS && between.stream().noneMatch(body::mayHave))
        || between.stream()
            .anyMatch(row -> row.width() == typical.width() && body.hits(row) > body.misses(row));
  }

  private static boolean covers(Body body, Cells row) {
    return 2 * body.filled(row) >= body.width();
  }

  /**
   * Gauges are often named by number. Directly below a full header, such a row is a spoilt one of
   * the table.
   */
  private static boolean hasNumbersForNames(List<Cells> rows, Body body, int plain, int index) {
    Cells row = rows.get(index);
    return covers(body, row)
        && (plain < 0
            || body.filled(rows.get(plain)) < body.filled(row)
            || rows.get(plain).get(0).endsWith(":")
            || (body.isDated() && row.line() > rows.get(index - 1).line() + 1));
  }

  /** Whether a row says more of the names above it, and is not itself the names. */
  private static boolean explains(List<Cells> rows, Body body, int index) {
    Cells row = rows.get(index);
    Cells above = rows.get(index - 1);
    if (!covers(body, above)
        || body.hits(above) > 0
        || above.get(0).endsWith(":")
        || (row.line() > above.line() + 1 && !areUnits(row))) {
      return false;
    }
    boolean timed = TimeColumn.speaksOfTime(row.get(body.key()));
    int more = body.filled(above) - body.filled(row);
    return more >= 0
        && ((areUnits(row) && (!timed || TimeColumn.speaksOfTime(above.get(body.key()))))
            || (!timed
                && (more > 0
                    || TimeColumn.speaksOfTime(above.get(body.key()))
                    || (repeats(row) && !repeats(above)))));
  }

  private static boolean repeats(Cells row) {
    return Set.copyOf(row.filled()).size() < row.filled().size();
  }
}
