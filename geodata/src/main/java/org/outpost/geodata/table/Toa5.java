package org.outpost.geodata.table;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Campbell Scientific's TOA5 (LoggerNet manual, appendix B): lines for the station, the names, the
 * units and the processing, and then the records.
 */
record Toa5(Cells environment, Cells header) implements Dialect {
  private static final int HEADER_LINES = 4;

  /** The two-byte format FP2 ends at 7999, and stores what it cannot hold as that. */
  private static final Pattern NO_READING = Pattern.compile("(?i)[+-]?(INF|7999)");

  static Optional<Dialect> of(List<Cells> top) {
    return top.size() > 1 && isEnvironment(top.get(0))
        ? Optional.of(new Toa5(top.get(0), top.get(1)))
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
              // Other names stay, and are refused as a row would be.
              return within == 1
                  ? !row.filled().equals(header.filled())
                  : within >= HEADER_LINES || (within > 1 && TimeColumn.isDate(row.get(0)));
            })
        .map(row -> row.map((index, cell) -> NO_READING.matcher(cell).matches() ? "" : cell));
  }

  @Override
  public List<String> station() {
    return environment.get(1).isEmpty()
        ? List.of()
        : List.of(environment.get(1), environment.get(3));
  }

  private static boolean isEnvironment(Cells row) {
    return row.get(0).equalsIgnoreCase("TOA5");
  }
}
