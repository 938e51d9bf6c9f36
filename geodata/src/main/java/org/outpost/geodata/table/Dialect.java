package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a logger or an agency lays a table out. The defaults describe a plain table. */
interface Dialect {
  /** The rows that someone may have typed above an export's own first line. */
  int MOST_TITLES = 10;

  /** The most lines above a table. */
  int LONGEST_PREAMBLE = 20_000;

  /** The dialect of a file that starts with these rows. */
  static Dialect of(Path file, RowSource source, List<Cells> top) {
    if (source instanceof ListedRows) {
      return new Plain(top.get(0));
    }
    return IntStream.range(0, Math.min(top.size(), MOST_TITLES))
        .mapToObj(titles -> top.subList(titles, top.size()))
        .flatMap(rest -> Toa5.of(file, rest).or(() -> Rdb.of(source, rest)).stream())
        .findFirst()
        .or(() -> Hobo.of(top))
        .orElseGet(
            () -> {
              FoundTable found = find(file, source, top);
              return WaterQualityPortal.of(found.header()).orElse(found);
            });
  }

  /** Where the first rows may all be a preamble, it looks at many more. */
  private static FoundTable find(Path file, RowSource source, List<Cells> top) {
    Optional<Body> body = Body.of(top);
    if (top.size() == RowSource.SAMPLE_ROWS && body.filter(Body::isConvincing).isEmpty()) {
      List<Cells> more = RowSource.first(source.all(), LONGEST_PREAMBLE);
      Optional<Body> later = Body.of(more).filter(Body::isConvincing);
      if (later.isPresent()) {
        return new FoundTable(file, source, more, later);
      }
    }
    return new FoundTable(file, source, top, body);
  }

  /** A table with one row of names. */
  record Plain(Cells header) implements Dialect {}

  /** The columns' names, at the line after which the rows start. */
  Cells header();

  /** The format, and what is made of its codes, for the user. */
  default Optional<String> description() {
    return Optional.empty();
  }

  /** Where the table was found, in clauses. Its end is known once the rows have been read. */
  default List<String> notes() {
    return description().stream().map(format -> "read as " + format).toList();
  }

  /** What may have been guessed wrongly, likewise. */
  default List<String> doubts() {
    return List.of();
  }

  /** One pass of the rows below the header, as a plain table would have them. */
  default Stream<Cells> tidy(Stream<Cells> rows) {
    return rows;
  }

  /** The columns for names that Outpost looks for, as in {@link Selection#columns}. */
  default Map<String, String> names() {
    return Map.of();
  }

  /** The columns of measurements, if the format tells them from the rest. */
  default Optional<List<String>> measures() {
    return Optional.empty();
  }

  /** The unit of the column at an index, if the header gives one apart from its name. */
  default String unit(int index) {
    return "";
  }

  /** The name of the one station that the file is from, and then whatever tells its logger. */
  default List<String> station() {
    return List.of();
  }

  /** The order of day and month, if no date of the file proves it. */
  default Optional<DateOrder> order() {
    return Optional.empty();
  }
}
