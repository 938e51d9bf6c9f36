package org.outpost.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.Timestamps;
import org.outpost.geodata.text.Names;

/**
 * The time of each row.
 *
 * @param dates whether the values are seconds, from dates, and not plain numbers
 */
record RowTimes(String name, boolean dates, List<Double> values) {
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d.*");

  /**
   * The column that is named as a time, or a date and a time of day. It counts only if a site is
   * read at two times: the days of one round of visits do not make a survey a time series.
   */
  static List<String> find(Layer layer, List<Feature> rows, List<Site> sites) {
    Optional<String> time = layer.findColumn("time", "timestamp", "datetime", "date_time", "date");
    boolean timeOfDay =
        time.map(rows.get(0).attributes()::get)
            .filter(value -> TIME_OF_DAY.matcher(value.toString()).matches())
            .isPresent();
    List<String> columns =
        Stream.concat(layer.findColumn("date").filter(date -> timeOfDay).stream(), time.stream())
            .distinct()
            .toList();
    Map<Site, String> first = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      String text = text(rows.get(i), columns);
      if (!text.isEmpty() && !first.computeIfAbsent(sites.get(i), site -> text).equals(text)) {
        return columns;
      }
    }
    return List.of();
  }

  static RowTimes read(List<String> columns, Layer layer, List<Feature> rows, Request request) {
    String name = String.join(" ", columns);
    if (Layers.isTable(layer.path())) {
      TableFile table = TableFile.open(layer.path(), request.layer());
      Column[] cells = columns.stream().map(table::column).toArray(Column[]::new);
      Timestamps times = Timestamps.of(table, request.time().order(), cells);
      Set<String> places = rows.stream().map(Feature::place).collect(Collectors.toSet());
      try (Stream<Row> all = table.rows()) {
        List<Double> values =
            all.filter(row -> places.contains(row.place())).map(times::at).toList();
        return new RowTimes(name, times.areDates(), values);
      }
    }
    boolean dates = Timestamps.parse(text(rows.get(0), columns), DateOrder.DMY).isPresent();
    return new RowTimes(
        name,
        dates,
        rows.stream()
            .map(row -> dates ? date(row, columns, request) : layer.number(row, columns.get(0)))
            .toList());
  }

  private static double date(Feature row, List<String> columns, Request request) {
    String text = text(row, columns);
    return Timestamps.parse(text, request.time().order())
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s is not a clear date. Write it like 2024-01-31 13:30:00, or give --date-order dmy or mdy."
                        .formatted(row.place(), Names.quote(text))));
  }

  private static String text(Feature row, List<String> columns) {
    return columns.stream()
        .map(row.attributes()::get)
        .filter(Objects::nonNull)
        .map(Feature::text)
        .collect(Collectors.joining(" "));
  }
}
