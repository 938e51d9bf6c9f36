package org.outpost.geodata.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Sentinels;

/**
 * Tells a code such as -9999 from a real value. The first time that one turns up, its column is
 * searched.
 */
public final class SuspectCodes {
  private final TableFile table;
  private final Map<Code, Long> counts = new ConcurrentHashMap<>();

  private final Map<Code, Boolean> certain = new ConcurrentHashMap<>();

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
    return Sentinels.isCode(value)
        && certain.computeIfAbsent(
            new Code(column, value),
            code -> {
              try (DoubleStream numbers = numbers(column)) {
                return Sentinels.standsApart(value, numbers);
              }
            });
  }

  /**
   * The advice on a code. It names those of the first rows too, since naming one makes the others
   * count as real.
   */
  public String advice(Column column, double value) {
    String options =
        Stream.concat(
                Stream.of(new Code(column, value)),
                firstCodes()
                    .filter(
                        code ->
                            isCertain(code.column(), code.value())
                                || count(code.column(), code.value()) > 1))
            .distinct()
            .map(code -> option(code.column(), code.value()))
            .distinct()
            .collect(Collectors.joining(" "));
    return "%s looks like a code for a missing value. Give %s if it is one, or --missing=none if it is real."
        .formatted(Decimals.format(value), options);
  }

  /**
   * The option that makes a code a gap. It names the column if the same number is a reading in
   * another.
   */
  public String option(Column column, double value) {
    boolean real =
        !isCertain(column, value)
            && firstCodes()
                .anyMatch(code -> code.value() == value && count(code.column(), value) == 0);
    return "--missing="
        + (real
            ? Names.quote(column.name() + "=" + Decimals.format(value))
            : Decimals.format(value));
  }

  /** The numbers of the first rows that may be codes, row by row. */
  private Stream<Code> firstCodes() {
    List<Column> columns = table.columns();
    return table.firstRows().stream()
        .flatMap(
            row ->
                columns.stream()
                    .flatMap(
                        column ->
                            row.findNumber(column).stream()
                                .filter(Sentinels::mayBeCode)
                                .mapToObj(value -> new Code(column, value))));
  }

  private long search(Code code) {
    try (DoubleStream numbers = numbers(code.column())) {
      return Sentinels.countApart(code.value(), numbers);
    }
  }

  private DoubleStream numbers(Column column) {
    return table
        .rows()
        .map(row -> row.findNumber(column))
        .filter(OptionalDouble::isPresent)
        .mapToDouble(OptionalDouble::getAsDouble);
  }
}
