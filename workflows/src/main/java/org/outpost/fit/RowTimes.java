package org.outpost.fit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;

/**
 * The time of each row.
 *
 * @param dates whether the values are seconds, from dates, and not plain numbers
 */
record RowTimes(String name, boolean dates, List<Double> values) {
  /**
   * Empty where the rows are one survey.
   *
   * @param modelled the columns of the response and the covariates
   */
  static Optional<RowTimes> read(
      Request.Time options,
      Layer layer,
      TableFile table,
      List<Feature> rows,
      List<Site> sites,
      List<String> modelled) {

    List<Row> lines = lines(table, layer.features(), rows);
    List<Column> columns =
        options.columns().isEmpty()
            ? new Visits(table, lines, sites, layer.missing()).find(modelled)
            : options.columns().stream()
                .map(name -> table.column(NamedColumns.require(layer, name, "--time")))
                .toList();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    TimeColumn time = new TimeColumn(table, columns, options.order());
    List<Double> values =
        lines.stream().map(row -> time.covers(row) ? time.at(row, 0) : Double.NaN).toList();
    return Optional.of(new RowTimes(time.name(), time.isDated(), values));
  }

  /** The times that there are. The rows without one are taken out of both lists. */
  RowTimes dropUntimed(List<Feature> rows, List<Site> sites, List<String> warnings) {
    int[] untimed = IntStream.range(0, values.size()).filter(i -> values.get(i).isNaN()).toArray();
    if (untimed.length == values.size()) {
      throw new InputException(
          rows.get(0).place()
              + ": the time is missing, here and in every row. Fill it in, or give --no-time.");
    }
    if (untimed.length > 0) {
      warnings.add(
          "%s: this row has no time, and is left out%s."
              .formatted(
                  rows.get(untimed[0]).place(),
                  untimed.length == 1 ? "" : ", with " + (untimed.length - 1) + " more like it"));
    }
    for (int i = untimed.length - 1; i >= 0; i--) {
      rows.remove(untimed[i]);
      sites.remove(untimed[i]);
    }
    return new RowTimes(name, dates, values.stream().filter(time -> !time.isNaN()).toList());
  }

  /** The table's rows for some of the features. It has one for each, in the same order. */
  private static List<Row> lines(TableFile table, List<Feature> all, List<Feature> wanted) {
    IdentityHashMap<Feature, Row> lines = new IdentityHashMap<>();
    try (Stream<Row> rows = table.rows()) {
      rows.forEachOrdered(row -> lines.put(all.get(lines.size()), row));
    }
    return wanted.stream().map(lines::get).toList();
  }

  /** Tells a time series from a survey, whose round of visits may also take several days. */
  private record Visits(TableFile table, List<Row> rows, List<Site> sites, MissingCodes missing) {
    /** A column that is named as a time counts as soon as one site is read at two times. */
    List<Column> find(List<String> modelled) {
      if (table.named("time", "date").isPresent()) {
        List<Column> given = among(column -> true);
        return revisited(given) > 0 ? given : List.of();
      }
      List<Column> guess = among(c -> TimeColumn.isNamed(c) || !modelled.contains(c.name()));
      List<Column> named = among(TimeColumn::isNamed);
      if (!guess.isEmpty() && isSeries(guess)) {
        return guess;
      }
      return revisited(named) > 0 ? named : List.of();
    }

    private List<Column> among(Predicate<Column> usable) {
      Predicate<Column> filled = c -> rows.stream().anyMatch(row -> has(row, c));
      return TimeColumn.find(table, TimeColumn.fullest(rows), usable.and(filled));
    }

    /**
     * Replicates also differ in their row names, codes and temperatures. So any other column must
     * change at most sites, and hold dates throughout, or numbers that recur as a schedule's do.
     */
    private boolean isSeries(List<Column> columns) {
      Column first = columns.get(0);
      Predicate<Row> dated =
          row ->
              columns.stream().allMatch(c -> has(row, c)) && TimeColumn.isDate(text(row, columns));
      boolean numbers =
          columns.size() == 1 && rows.stream().allMatch(row -> row.findNumber(first).isPresent());
      boolean recur =
          2 * rows.stream().map(row -> row.text(first)).distinct().count() <= rows.size();
      boolean times =
          numbers
              ? recur && table.columns().contains(first)
              : rows.stream().filter(row -> has(row, first)).allMatch(dated);
      return times && 2 * revisited(columns) > Set.copyOf(sites).size();
    }

    /** The number of sites that are read at more than one time. */
    private int revisited(List<Column> columns) {
      Map<Site, String> first = new HashMap<>();
      Set<Site> again = new HashSet<>();
      for (int i = 0; i < rows.size(); i++) {
        String text = text(rows.get(i), columns);
        if (!text.isEmpty() && !first.computeIfAbsent(sites.get(i), site -> text).equals(text)) {
          again.add(sites.get(i));
        }
      }
      return again.size();
    }

    private String text(Row row, List<Column> columns) {
      return columns.stream()
          .filter(c -> has(row, c))
          .map(row::text)
          .collect(Collectors.joining(" "));
    }

    private boolean has(Row row, Column column) {
      return !row.isMissing(column) && !missing.names(row.text(column));
    }
  }
}
