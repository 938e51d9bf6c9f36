package org.outpost.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.recording.Reading;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;

/**
 * The rows of a time series, each with its time.
 *
 * @param name the heading of the times
 * @param dates whether the values are seconds, from dates, and not plain numbers
 */
record RowTimes(String name, boolean dates, List<PilotRow> rows, List<Double> values) {
  /**
   * Empty where the rows are one survey. A row without a time is left out.
   *
   * @param modelled the columns of the response and the covariates
   */
  static Optional<RowTimes> read(
      FitOptions.Time options, PilotData data, List<PilotRow> rows, List<String> modelled) {
    Map<TableFile, List<Column>> columns =
        options.ignored()
            ? Map.of()
            : options.columns().isEmpty()
                ? new Visits(rows, data.layer().missing()).timeColumns(modelled)
                : named(options.columns(), data);
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    Map<List<Object>, Double> times = new HashMap<>();
    TimeColumn first =
        data.read(
            table -> columns.containsKey(table) ? columns.get(table) : TimeColumn.find(table),
            reading -> times.put(key(reading), reading.time()));
    List<PilotRow> timed =
        rows.stream().filter(row -> times.containsKey(key(row.reading()))).toList();
    if (timed.isEmpty()) {
      throw new InputException(
          rows.get(0).row().place()
              + ": the time is missing, here and in every row. Fill it in, or give --no-time.");
    }
    return Optional.of(
        new RowTimes(
            first.name(),
            first.isDated(),
            timed,
            timed.stream().map(row -> times.get(key(row.reading()))).toList()));
  }

  List<Site> sites() {
    return rows.stream().map(PilotRow::site).toList();
  }

  private static List<Object> key(Reading reading) {
    return List.of(reading.line().row().table(), reading.line().number());
  }

  /**
   * A logger's heading may hold its zone, so another file may have the column of the same role
   * under another name.
   */
  private static Map<TableFile, List<Column>> named(List<String> names, PilotData data) {
    Map<TableFile, List<Column>> columns = new HashMap<>();
    for (TableFile table : data.tables()) {
      columns.put(
          table,
          names.stream()
              .map(
                  name ->
                      table
                          .findColumn(name)
                          .or(
                              () ->
                                  data.tables().stream()
                                      .flatMap(other -> roleOf(name, other).stream())
                                      .findFirst()
                                      .flatMap(table::named))
                          .orElseThrow(() -> NamedColumns.absent(data.layer(), name, "--time", "")))
              .toList());
    }
    return columns;
  }

  private static Optional<String> roleOf(String heading, TableFile table) {
    return table.given().keySet().stream()
        .filter(role -> table.named(role).equals(table.findColumn(heading)))
        .findFirst();
  }
}
