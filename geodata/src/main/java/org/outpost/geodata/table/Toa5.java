package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.api.InputException;

/**
 * Campbell Scientific's TOA5 (LoggerNet manual, appendix B): lines for the station, the names, the
 * units and the processing, and then the records.
 */
record Toa5(Path file, Cells environment, Cells header, Optional<Cells> units) implements Dialect {
  private static final int HEADER_LINES = 4;

  /** The two-byte format FP2 ends at 7999, and stores what it cannot hold as that. */
  private static final Pattern NO_READING = Pattern.compile("(?i)[+-]?(INF|7999)");

  static Optional<Dialect> of(Path file, List<Cells> top) {
    return top.size() > 1 && isEnvironment(top.get(0))
        ? Optional.of(
            new Toa5(
                file,
                top.get(0),
                top.get(1),
                top.stream()
                    .skip(2)
                    .limit(1)
                    .filter(
                        row ->
                            row.line() == top.get(1).line() + 1 && !TimeColumn.isDate(row.get(0)))
                    .findFirst()))
        : Optional.empty();
  }

  @Override
  public Optional<String> description() {
    return Optional.of("Campbell TOA5, with NAN, INF and ±7999 as gaps");
  }

  /** Downloads that were pasted together repeat the header. Its last two lines may be blank. */
  @Override
  public Stream<Cells> tidy(Stream<Cells> rows) {
    AtomicLong start = new AtomicLong(environment.line());
    return rows.filter(
            row -> {
              if (isEnvironment(row)) {
                start.set(row.line());
              }
              long within = row.line() - start.get();
              boolean differs =
                  within == 0
                      ? !row.get(1).equals(environment.get(1))
                      : within == 1
                          ? !row.filled().equals(header.filled())
                          : within == 2
                              && units
                                  .filter(own -> !own.filled().equals(row.filled()))
                                  .isPresent();
              if (differs) {
                throw new InputException(
                    "%s:%d: this header has another station, other columns or other units than the first. Split the file before it."
                        .formatted(file, start.get()));
              }
              return within >= HEADER_LINES || (within > 1 && TimeColumn.isDate(row.get(0)));
            })
        .map(row -> row.map((index, cell) -> NO_READING.matcher(cell).matches() ? "" : cell));
  }

  @Override
  public String unit(int index) {
    return units.map(row -> row.get(index)).orElse("");
  }

  /** A logger that was given no name has that of its model, which tells no site. */
  @Override
  public List<String> station() {
    return environment.get(1).matches("(?i)|CR\\d++X?(Series)?")
        ? List.of()
        : List.of(environment.get(1), environment.get(3));
  }

  private static boolean isEnvironment(Cells row) {
    return row.get(0).equalsIgnoreCase("TOA5");
  }
}
