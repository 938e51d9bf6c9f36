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

  /** The dialect of a file that starts with these rows. */
  static Dialect of(Path file, RowSource source, List<Cells> top) {
    Cells plain = top.get(source instanceof ListedRows ? 0 : Titles.header(top));
    return source instanceof ListedRows
        ? new Plain(plain)
        : IntStream.range(0, Math.min(top.size(), MOST_TITLES))
            .mapToObj(titles -> top.subList(titles, top.size()))
            .flatMap(rest -> Toa5.of(file, rest).or(() -> Rdb.of(source, rest)).stream())
            .findFirst()
            .or(() -> Hobo.of(top))
            .or(() -> WaterQualityPortal.of(plain))
            .orElse(new Plain(plain));
  }

  /** A table with one row of names. */
  record Plain(Cells header) implements Dialect {}

  /** The columns' names, at the line after which the rows start. */
  Cells header();

  /** The format, and what is made of its codes, for the user. */
  default Optional<String> description() {
    return Optional.empty();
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
