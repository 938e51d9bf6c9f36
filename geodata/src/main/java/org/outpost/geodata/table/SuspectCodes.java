package org.outpost.geodata.table;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Sentinels;

/**
 * Tells a code such as -9999 from a real value. The first time that one turns up, its column is
 * searched.
 */
public final class SuspectCodes {
  private final TableFile table;
  private final Map<Code, Long> counts = new ConcurrentHashMap<>();

  private record Code(Column column, double value) {}

  SuspectCodes(TableFile table) {
    this.table = table;
  }

  /**
   * How often a number stands in a column as a code: 0 if it is none, or is like the column's other
   * values.
   */
  public long count(Column column, double value) {
    return Sentinels.mayBeCode(value)
        ? counts.computeIfAbsent(new Code(column, value), this::search)
        : 0;
  }

  /** Whether it is one of the codes that no measurement is likely to equal. */
  boolean isCertain(Column column, double value) {
    return Sentinels.isCode(value) && count(column, value) > 0;
  }

  /**
   * The advice on a code. It names those of the first rows too, since naming one makes the others
   * count as real.
   */
  public String advice(double value) {
    String options =
        DoubleStream.concat(
                DoubleStream.of(value),
                table.firstRows().stream()
                    .flatMapToDouble(
                        row ->
                            table.columns().stream()
                                .flatMapToDouble(
                                    column ->
                                        row.findNumber(column).stream()
                                            .filter(
                                                other ->
                                                    count(column, other)
                                                        > (Sentinels.isCode(other) ? 0 : 1)))))
            .distinct()
            .mapToObj(code -> "--missing=" + Decimals.format(code))
            .collect(Collectors.joining(" "));
    return "%s looks like a code for a missing value. Give %s if it is one, or --missing=none if it is real."
        .formatted(Decimals.format(value), options);
  }

  private long search(Code code) {
    try (Stream<Row> rows = table.rows()) {
      return Sentinels.countApart(
          code.value(),
          rows.map(row -> row.findNumber(code.column()))
              .filter(OptionalDouble::isPresent)
              .mapToDouble(OptionalDouble::getAsDouble));
    }
  }
}
