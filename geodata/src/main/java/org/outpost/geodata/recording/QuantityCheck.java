package org.outpost.geodata.recording;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;

/** Keeps readings of different things, or in different units, from passing for one series. */
final class QuantityCheck {
  private final List<Column> columns;
  private final Map<List<Object>, String> first = new HashMap<>();

  /**
   * Watches the columns that say what the column {@code value} holds.
   *
   * @param single whether the table must also keep to one variable
   */
  QuantityCheck(TableFile table, boolean single) {
    this.columns =
        Stream.of(
                variable(table).filter(any -> single),
                table.findColumn("unit", "units"),
                table.named("speciation"),
                table.named("medium"),
                table.named("statistic"),
                table.named("fraction"))
            .flatMap(Optional::stream)
            .toList();
  }

  /** What to say if the headers of some tables give a column different units. */
  static Optional<String> mixedUnits(List<TableFile> tables, String column) {
    Map<String, String> byUnit = new LinkedHashMap<>();
    for (TableFile table : tables) {
      table
          .findColumn(column)
          .flatMap(table::unit)
          .ifPresent(
              unit ->
                  byUnit.putIfAbsent(
                      Names.letters(unit)
                          .replaceAll(
                              "^deg(rees?)?|(?<=^|[cfm])(elsius|ahrenheit|et(er|re)s?)$", ""),
                      table.path() + " has it in " + Names.quote(unit)));
    }
    return Optional.of(
            "the column %s is in different units, and nothing is converted: %s. Bring the files to one unit, and spell it alike."
                .formatted(Names.quote(column), String.join(", ", byUnit.values())))
        .filter(words -> byUnit.size() > 1);
  }

  /** The column that says what each row measures. */
  static Optional<Column> variable(TableFile table) {
    return table.findColumn(
        "variable", "parameter", "characteristic", "analyte", "determinand", "parm_cd");
  }

  /** Refuses a row that differs in one of them from an earlier row of its series. */
  void check(Row row, Object series) {
    for (Column column : columns) {
      String own = row.text(column);
      String earlier =
          row.isMissing(column) ? own : first.computeIfAbsent(List.of(series, column), key -> own);
      if (!own.equalsIgnoreCase(earlier)) {
        throw row.fault(
            column,
            "this row has %s and an earlier one %s, so they do not measure the same. Convert them, or keep one kind, as with --where %s."
                .formatted(
                    Names.quote(own),
                    Names.quote(earlier),
                    Names.quote(column.name() + "=" + earlier)));
      }
    }
  }
}
