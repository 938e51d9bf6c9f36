package org.outpost.geodata.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private final ColumnGuesses guesses;
  private final TimeColumn time;
  private final List<Column> usable;
  private final List<Column> labels;
  private final boolean single;
  private final Optional<Column> site;
  private final List<Column> readings = new ArrayList<>();
  private final Map<Column, String> guessed = new LinkedHashMap<>();

  ColumnRoles(TableFile table, TimeColumn time, ReadOptions options, ReadPlan plan) {
    this.table = table;
    this.guesses = new ColumnGuesses(table, options.missing());
    this.time = time;
    List<Column> open =
        table.columns().stream()
            .filter(
                c ->
                    !time.uses(c)
                        && !options.isIgnored(c.name())
                        && !options.isIgnored(table.heading(c)))
            .toList();
    // Loggers that stand side by side have times of their own.
    time.columns()
        .forEach(
            own ->
                table.refuseRepeated(
                    other ->
                        open.contains(other)
                            && table.heading(other).equals(own.name())
                            && table.firstRows().stream()
                                .anyMatch(row -> !row.text(own).equals(row.text(other)))));
    this.labels = open.stream().filter(options::isLabel).toList();
    this.usable = open.stream().filter(c -> !options.isLabel(c)).toList();
    this.single = plan.quantity().isPresent();
    this.site = plan.bare() ? Optional.empty() : findSite(plan);
    if (plan.bare()) {
      readings.addAll(usable);
    } else {
      plan.quantity()
          .ifPresentOrElse(quantity -> findReadingsOf(quantity, plan), this::findReadings);
    }
  }

  /** The quantity's own column, or else a column for each station. */
  private void findReadingsOf(String quantity, ReadPlan plan) {
    table.findColumn(quantity).ifPresent(readings::add);
    if (readings.isEmpty() && site.isEmpty()) {
      usable.stream().filter(column -> plan.isStation(name(column))).forEach(readings::add);
    }
  }

  private void findReadings() {
    Optional<List<Column>> known =
        table
            .named("value")
            .or(() -> site.flatMap(any -> find("value", "reading")))
            .map(List::of)
            .or(
                () ->
                    table
                        .measures()
                        .map(all -> all.stream().filter(one -> !guesses.holdsWords(one)).toList()));
    for (Column column : usable) {
      if (known.isPresent() ? known.get().contains(column) : !site.equals(Optional.of(column))) {
        Optional<String> other =
            known.isPresent()
                    || !name(column).equals(column.name())
                    || table.named(column.name()).isPresent()
                ? Optional.empty()
                : guesses.of(column, site.isPresent());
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
            QuantityCheck.variable(table)
                .filter(found -> !single && !found.equals(own) && readings.size() == 1));
  }

  /** The columns of readings. */
  List<Column> readings() {
    return readings;
  }

  /** What the user should know about the columns that seem to hold no readings. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> words =
        guessed.keySet().stream()
            .filter(column -> WORDS.equals(guessed.get(column)))
            .map(Column::name)
            .toList();
    List<Column> others =
        guessed.keySet().stream()
            .filter(column -> !List.of("labels", WORDS).contains(guessed.get(column)))
            .filter(column -> site.isEmpty() || !"coordinates".equals(guessed.get(column)))
            .toList();
    if (!words.isEmpty() && site.isEmpty()) {
      warnings.add(
          "%s: these columns start with words, not readings, and are left out: %s. If a word marks a gap, name it with --missing; if the words name the sensors, give --sensor-column."
              .formatted(table.path(), Names.list(words)));
    }
    if (!others.isEmpty() && table.isPlain()) {
      String first = others.get(0).name();
      warnings.add(
          "%s: these columns seem to hold no readings, and are left out: %s. If one does, name it, as in --columns %s."
              .formatted(
                  table.path(),
                  Names.first(
                      8,
                      others,
                      column -> Names.quote(column.name()) + " (" + guessed.get(column) + ")"),
                  Names.quote(first + "=" + first)));
    }
    List<Column> twins =
        readings.stream().filter(column -> !table.heading(column).equals(column.name())).toList();
    if (!twins.isEmpty()) {
      warnings.add(
          "%s: some columns of readings have the name of an earlier one, and are numbered: %s."
              .formatted(table.path(), brief(twins)));
    }
    return warnings;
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
    Map<String, List<Column>> parts = parts();

    parts.forEach(
        (what, columns) ->
            notes.add(
                what + " from " + brief(columns) + (what.equals("times") ? time.guess() : "")));
    Set<Column> taken = parts.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    List<Column> rest = table.columns().stream().filter(column -> !taken.contains(column)).toList();
    if (!rest.isEmpty() && !single) {
      notes.add("left out " + brief(rest));
    }
    return notes;
  }

  /** What each column is taken for, and why any is left out. */
  Map<Column, String> roles() {
    Map<Column, String> roles = new LinkedHashMap<>();
    table.rowNames().filter(time::uses).ifPresent(column -> roles.put(column, "times"));
    table
        .columns()
        .forEach(
            column ->
                roles.put(
                    column,
                    "left out" + (guessed.containsKey(column) ? ": " + guessed.get(column) : "")));
    parts().forEach((what, columns) -> columns.forEach(column -> roles.put(column, what)));
    return roles;
  }

  private Map<String, List<Column>> parts() {
    Map<String, List<Column>> parts = new LinkedHashMap<>();
    parts.put("times", table.columns().stream().filter(time::uses).toList());
    parts.put("sites", site.stream().toList());
    parts.put("variables", variable().stream().toList());
    parts.put("readings", readings);
    parts.put("labels", labels);
    parts.values().removeIf(List::isEmpty);
    return parts;
  }

  private static String brief(List<Column> columns) {
    return Names.first(8, columns, column -> Names.quote(column.name()));
  }

  /**
   * Where one quantity is wanted, a column that is seen to name the stations comes before a guess.
   */
  private Optional<Column> findSite(ReadPlan plan) {
    Optional<Column> given = table.named("id").filter(usable::contains);
    if (!single) {
      return given.or(
          () -> guessSite(table.named("value").or(() -> find("value", "reading")).isPresent()));
    }
    boolean valued = table.findColumn(plan.quantity().orElseThrow()).isPresent();
    if (plan.stations().isEmpty()
        || (!valued && usable.stream().map(this::name).anyMatch(plan::isStation))) {
      return Optional.empty();
    }
    return given
        .or(
            () ->
                Stream.concat(find("id").stream(), likelySites().stream())
                    .filter(
                        column ->
                            table.firstRows().stream()
                                .map(row -> row.text(column))
                                .distinct()
                                .allMatch(plan::isStation))
                    .findFirst())
        .or(() -> guessSite(true));
  }

  private List<Column> likelySites() {
    return Ids.among(usable.stream().map(Column::name).toList()).stream()
        .map(table::column)
        .toList();
  }

  private Optional<Column> guessSite(boolean valued) {
    return find(
            "sensor",
            "sensor_id",
            "sensor_name",
            "site",
            "site_id",
            "station",
            "station_id",
            "stn",
            "series")
        .filter(column -> valued || usable.size() == 2 || !guesses.hasFractions(column))
        .or(
            () ->
                likelySites().stream()
                    .filter(
                        c ->
                            Ids.isCertain(c.name())
                                || guesses.holdsNames(c)
                                || (valued && guesses.recurs(c)))
                    .findFirst())
        .or(
            () ->
                valued
                    ? find("id", "name", "variable")
                    : find("id", "name").filter(c -> guesses.recurs(c) || guesses.holdsNames(c)));
  }

  private Optional<Column> find(String... names) {
    return table.findColumn(names).filter(usable::contains);
  }

  /** The usable columns that are neither readings, times nor the sites' names. */
  List<Column> others() {
    List<Column> times = TimeColumn.find(table);
    return usable.stream()
        .filter(c -> !readings.contains(c) && !times.contains(c) && !site.equals(Optional.of(c)))
        .toList();
  }
}
