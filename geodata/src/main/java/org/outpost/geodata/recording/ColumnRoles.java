package org.outpost.geodata.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;

/** Which columns of a table hold what. The user's word comes first, then the format's. */
final class ColumnRoles {
  /** What a column holds that is left out for its words alone. */
  static final String WORDS = "words";

  /** The names that say what a column is for. Any other that the user gives is a sensor's. */
  private static final List<String> ROLES =
      List.of(
          "time",
          "date",
          "zone",
          "id",
          "value",
          "variable",
          "unit",
          "speciation",
          "medium",
          "statistic",
          "fraction");

  private final TableFile table;
  private final Bookkeeping books;
  private final TimeColumn time;
  private final List<Column> usable;
  private final List<Column> labels;
  private final Optional<Column> site;
  private final List<Column> readings = new ArrayList<>();
  private final Map<Column, String> guessed = new LinkedHashMap<>();

  ColumnRoles(TableFile table, ReadOptions options) {
    this.table = table;
    this.books = new Bookkeeping(table, options.missing());
    this.time = TimeColumn.of(table, options.dateOrder());
    List<Column> open =
        table.columns().stream().filter(c -> !time.uses(c) && !options.isIgnored(c)).toList();
    this.labels = open.stream().filter(options::isLabel).toList();
    this.usable = open.stream().filter(c -> !options.isLabel(c)).toList();
    this.site = table.named("id").filter(usable::contains).or(this::findSite);
    Optional<List<Column>> known =
        table
            .named("value")
            .or(() -> site.flatMap(any -> find("value", "reading")))
            .map(List::of)
            .or(
                () ->
                    table
                        .measures()
                        .map(all -> all.stream().filter(one -> !books.holdsWords(one)).toList()));
    for (Column column : usable) {
      if (known.isPresent() ? known.get().contains(column) : !site.equals(Optional.of(column))) {
        Optional<String> other =
            known.isPresent()
                    || !name(column).equals(column.name())
                    || table.named(column.name()).isPresent()
                ? Optional.empty()
                : books.of(column, site.isPresent());
        other.ifPresentOrElse(what -> guessed.put(column, what), () -> readings.add(column));
      }
    }
  }

  TimeColumn time() {
    return time;
  }

  /** The columns that the pattern of labels matches. */
  List<Column> labels() {
    return labels;
  }

  /** The column that names each row's site or sensor, if the table is long. */
  Optional<Column> site() {
    return site;
  }

  /** The column that says what each row measures, beside one that names its site. */
  Optional<Column> variable() {
    return site.flatMap(
        own ->
            Measures.variable(table).filter(found -> !found.equals(own) && readings.size() == 1));
  }

  /** The columns of readings. */
  List<Column> readings() {
    return readings;
  }

  /** The columns that seem to hold no readings, with what they do hold. */
  Map<Column, String> guessed() {
    return guessed;
  }

  /** What the user calls a column of readings. */
  String name(Column column) {
    return table.given().entrySet().stream()
        .filter(entry -> entry.getValue().equals(column) && !ROLES.contains(entry.getKey()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(column.name());
  }

  /** Which columns became what, in clauses. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<Column> times = table.columns().stream().filter(time::uses).toList();

    Map<String, List<Column>> parts = new LinkedHashMap<>();
    parts.put("times", times);
    parts.put("sites", site.stream().toList());
    parts.put("variables", variable().stream().toList());
    parts.put("readings", readings);
    parts.put("labels", labels);
    parts.values().removeIf(List::isEmpty);
    parts.forEach((what, columns) -> notes.add(what + " from " + brief(columns)));
    Set<Column> taken = parts.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    List<Column> rest = table.columns().stream().filter(column -> !taken.contains(column)).toList();
    if (!rest.isEmpty()) {
      notes.add("left out " + brief(rest));
    }
    return notes;
  }

  private static String brief(List<Column> columns) {
    return Names.first(8, columns, column -> Names.quote(column.name()));
  }

  private Optional<Column> findSite() {
    boolean valued = table.named("value").isPresent() || find("value", "reading").isPresent();
    List<Column> likely =
        Ids.among(usable.stream().map(Column::name).toList()).stream().map(table::column).toList();
    return find(
            "sensor",
            "sensor_id",
            "sensor_name",
            "site",
            "site_id",
            "station",
            "station_id",
            "series")
        .filter(column -> valued || usable.size() == 2 || !books.hasFractions(column))
        .or(
            () ->
                likely.stream()
                    .filter(
                        c ->
                            Ids.isCertain(c.name())
                                || books.holdsNames(c)
                                || (valued && books.recurs(c)))
                    .findFirst())
        .or(
            () ->
                valued
                    ? find("id", "name", "variable")
                    : find("id", "name").filter(c -> books.recurs(c) || books.holdsNames(c)));
  }

  private Optional<Column> find(String... names) {
    return table.findColumn(names).filter(usable::contains);
  }
}
