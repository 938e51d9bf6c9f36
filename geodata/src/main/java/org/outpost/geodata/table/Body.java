package org.outpost.geodata.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;

/**
 * What the rows of a table look like, as against the titles above them and the notes below.
 *
 * @param kinds what each of the first columns mostly holds
 * @param key the first column of values
 */
record Body(List<Kind> kinds, int key) {
  private static final int MOST_ROWS = 200;
  private static final int MOST_COLUMNS = 100;

  /** A number in any of its spellings, a limit, or well-known text. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?s)[<>≤≥]?=? ?[+−-]?[.,]?\\d[\\d.,']*+(?:[eE][+-]?\\d++)? ?%?|[A-Z ]++\\([("
              + " ]*+-?\\d.*");

  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");

  /** What a cell holds. A time of day counts as a date. */
  enum Kind {
    EMPTY,
    NUMBER,
    DATE,
    TEXT;

    static Kind of(String cell) {
      // Na is sodium.
      if (MissingCodes.isUsual(cell) && !cell.equals("Na")) {
        return EMPTY;
      }
      if (!Double.isNaN(Decimals.simple(cell))) {
        return NUMBER;
      }
      return TimeColumn.looksLikeTime(cell)
          ? DATE
          : Body.NUMBER.matcher(cell).matches() ? NUMBER : TEXT;
    }

    boolean isValue() {
      return this == NUMBER || this == DATE;
    }
  }

  /**
   * From the last of some rows, by the shape that has the most values. It is empty if none has any.
   */
  static Optional<Body> of(List<Cells> rows) {
    Map<Integer, List<List<Kind>>> shapes = new LinkedHashMap<>();
    for (int i = rows.size() - 1, taken = 0;
        i >= Math.min(1, rows.size() - 1) && taken < MOST_ROWS;
        i--) {
      List<Kind> row = Stream.of(rows.get(i).texts()).limit(MOST_COLUMNS).map(Kind::of).toList();
      if (row.stream().anyMatch(Kind::isValue)) {
        int filled = row.size() - Collections.frequency(row, Kind.EMPTY);
        shapes
            .computeIfAbsent(
                row.contains(Kind.DATE) ? row.indexOf(Kind.DATE) : -Math.min(3, filled),
                any -> new ArrayList<>())
            .add(row);
        taken++;
      }
    }
    return shapes.values().stream()
        .max(Comparator.comparingDouble(Body::weight))
        .map(Body::usual)
        .filter(body -> body.key >= 0);
  }

  boolean isDated() {
    return kinds.get(key) == Kind.DATE;
  }

  /** Whether it is unlike a list of settings, each with a name and a value. */
  boolean isConvincing() {
    return kinds.stream().filter(Kind::isValue).count() > 1;
  }

  /** The number of columns that it fills. */
  int width() {
    return kinds.size() - Collections.frequency(kinds, Kind.EMPTY);
  }

  /** How many of those a row fills. */
  int filled(Cells row) {
    return count(i -> kinds.get(i) != Kind.EMPTY && !row.get(i).isEmpty());
  }

  /** In how many columns of values a row has such a value. */
  int hits(Cells row) {
    return count(i -> kinds.get(i).isValue() && Kind.of(row.get(i)) == kinds.get(i));
  }

  /** In how many it has something else. */
  int misses(Cells row) {
    return count(
        i ->
            kinds.get(i).isValue()
                && !List.of(Kind.EMPTY, kinds.get(i)).contains(Kind.of(row.get(i))));
  }

  /** Whether a row is surely one of the table's. */
  boolean isTypical(Cells row) {
    return Kind.of(row.get(key)) == kinds.get(key)
        && misses(row) == 0
        && 3 * filled(row) > 2 * width()
        && !row.get(0).endsWith(":")
        && Math.min(row.usedWidth(), MOST_COLUMNS) <= kinds.size();
  }

  /**
   * Whether a typical row cannot be a header: it has a date, or a number with a sign or a long
   * fraction.
   */
  boolean isNoHeader(Cells row) {
    return isTypical(row)
        && (kinds.contains(Kind.DATE)
            || (isConvincing()
                && row.filled().stream().anyMatch(cell -> cell.matches("-\\d.*|.*[.,]\\d{3,}"))));
  }

  /** Whether a row may be one, be it spoilt or cut short. */
  boolean mayHave(Cells row) {
    String cell = row.get(key);
    if (!cell.isEmpty()
        && Character.isDigit(cell.charAt(0))
        && Character.isDigit(cell.charAt(cell.length() - 1))
        && cell.length() < 20) {
      return true;
    }
    Kind kind = Kind.of(cell);
    return kind == Kind.EMPTY
        ? hits(row) > 0
        : kind.isValue() || (Character.isDigit(cell.charAt(0)) && !WORD.matcher(cell).find());
  }

  private int count(IntPredicate test) {
    return (int) IntStream.range(0, kinds.size()).filter(test).count();
  }

  private static double weight(List<List<Kind>> rows) {
    return rows.stream()
        .mapToDouble(row -> Math.pow((double) row.stream().filter(Kind::isValue).count(), 3))
        .sum();
  }

  private static Body usual(List<List<Kind>> rows) {
    List<Kind> kinds = new ArrayList<>();
    for (int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        kinds.size() < width; ) {
      int column = kinds.size();
      List<Kind> cells =
          rows.stream().map(row -> column < row.size() ? row.get(column) : Kind.EMPTY).toList();
      kinds.add(
          Collections.max(
              List.of(Kind.DATE, Kind.NUMBER, Kind.TEXT, Kind.EMPTY),
              Comparator.comparingInt(kind -> Collections.frequency(cells, kind))));
    }
    return new Body(
        kinds,
        IntStream.range(0, kinds.size())
            .filter(i -> kinds.get(i).isValue())
            .findFirst()
            .orElse(-1));
  }
}
