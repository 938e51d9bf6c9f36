package org.outpost.fit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.outpost.api.space.Site;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.table.TimeParts;

/** Tells a time series from a survey, whose round of visits may also take several days. */
record Visits(List<PilotRow> rows, MissingCodes missing) {
  /**
   * Each table's columns of times, or no entry at all for a survey. A column that is named as a
   * time counts as soon as one site is read at two times.
   *
   * @param modelled the columns of the response and the covariates
   */
  Map<TableFile, List<Column>> timeColumns(List<String> modelled) {
    if (rows.get(0).row().table().named("time", "date").isPresent()) {
      Map<TableFile, List<Column>> given = among(column -> true);
      return revisited(given) > 0 ? given : Map.of();
    }
    Map<TableFile, List<Column>> guess =
        among(c -> TimeColumn.isNamed(c) || !modelled.contains(c.name()));
    if (!guess.isEmpty() && isSeries(guess)) {
      return guess;
    }
    Map<TableFile, List<Column>> named = among(TimeColumn::isNamed);
    return revisited(named) > 0 ? named : Map.of();
  }

  /** The likeliest of the usable columns, for each table that has any. */
  private Map<TableFile, List<Column>> among(Predicate<Column> usable) {
    Map<TableFile, List<Column>> found = new HashMap<>();
    byTable()
        .forEach(
            (table, own) ->
                found.put(
                    table,
                    TimeColumn.find(
                        table,
                        TimeColumn.fullest(own),
                        usable.and(c -> own.stream().anyMatch(row -> has(row, c))))));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /**
   * Replicates also differ in their row names, codes and temperatures. So any other column must
   * change at most sites, and hold dates throughout, or numbers that recur as a schedule's do.
   */
  private boolean isSeries(Map<TableFile, List<Column>> columns) {
    boolean recur =
        2 * rows.stream().map(one -> text(one.row(), columns)).distinct().count() <= rows.size();
    boolean times =
        byTable().entrySet().stream()
            .allMatch(
                table ->
                    columns.containsKey(table.getKey())
                        && areTimes(table.getValue(), columns, recur));
    return times && 2L * revisited(columns) > rows.stream().map(PilotRow::site).distinct().count();
  }

  private boolean areTimes(List<Row> own, Map<TableFile, List<Column>> all, boolean recur) {
    TableFile table = own.get(0).table();
    List<Column> columns = Objects.requireNonNull(all.get(table));
    Column first = columns.get(0);
    if (columns.size() == 1 && own.stream().allMatch(row -> row.findNumber(first).isPresent())) {
      return recur && table.columns().contains(first);
    }
    TimeParts parts = new TimeParts(table, columns);
    return own.stream()
        .filter(row -> has(row, first))
        .allMatch(
            row ->
                columns.stream().allMatch(c -> has(row, c)) && TimeColumn.isDate(parts.text(row)));
  }

  /** The number of sites that are read at more than one time. */
  private int revisited(Map<TableFile, List<Column>> columns) {
    Map<Site, String> first = new HashMap<>();
    Set<Site> again = new HashSet<>();
    for (PilotRow one : rows) {
      String text = text(one.row(), columns);
      if (!text.isEmpty() && !first.computeIfAbsent(one.site(), site -> text).equals(text)) {
        again.add(one.site());
      }
    }
    return again.size();
  }

  private Map<TableFile, List<Row>> byTable() {
    return rows.stream().map(PilotRow::row).collect(Collectors.groupingBy(Row::table));
  }

  private String text(Row row, Map<TableFile, List<Column>> columns) {
    return columns.getOrDefault(row.table(), List.of()).stream()
        .filter(c -> has(row, c))
        .map(row::text)
        .collect(Collectors.joining(" "));
  }

  private boolean has(Row row, Column column) {
    return !row.isMissing(column) && !missing.names(row.text(column));
  }
}
