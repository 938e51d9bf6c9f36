package org.outpost.geodata.recording;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Sentinels;

/** One table of readings: with a column for each sensor (wide), or rows for each station (long). */
final class ReadingsTable {
  private final TableFile table;
  private final ReadOptions options;
  private final ReadPlan plan;
  private final ColumnRoles columns;

  /**
   * Typed names vary in case from row to row, and from file to file. The first spelling stands for
   * all.
   */
  private final Map<String, String> spellings;

  /** A warning for each number that looks like a code, and is kept. */
  private final Map<Double, String> suspects = new LinkedHashMap<>();

  private long rows;
  private long untimed;
  private String firstUntimed = "";
  private boolean qartod;

  ReadingsTable(
      TableFile table,
      TimeColumn time,
      ReadOptions options,
      ReadPlan plan,
      Map<String, String> spellings) {
    this.spellings = spellings;
    this.table = table;
    this.options = options;
    this.plan = plan;
    this.columns = new ColumnRoles(table, time, options, plan);
  }

  TableFile table() {
    return table;
  }

  ColumnRoles columns() {
    return columns;
  }

  /**
   * Reads every row that has a time.
   *
   * @param own the station of a table that names none
   * @param amongZones whether the tables that are read with it state other zones
   */
  void read(String own, boolean amongZones, Consumer<Reading> sink, List<String> warnings) {

    check(own, warnings);
    List<Column> readings = columns.readings();
    List<String> names = readings.stream().map(columns::name).toList();
    List<MissingCodes> codes =
        readings.stream().map(column -> MissingCodes.of(options.missing(), table, column)).toList();
    @Nullable Column[] labels = new Column[names.size()];
    if (hasCommonLabels()) {
      Arrays.fill(labels, columns.labels().get(0));
    } else {
      LabelColumns.pair(table.path(), columns.labels(), names, options, warnings)
          .forEach((column, name) -> labels[names.indexOf(name)] = column);
    }
    qartod = qartod || hasQartodCodes();
    Optional<Column> variable = columns.variable();
    boolean single = plan.quantity().isPresent();
    QuantityCheck measures = new QuantityCheck(table, single);
    boolean watched =
        readings.size() == 1
            && (single
                ? table
                    .findColumn("value", "result", "reading")
                    .equals(Optional.of(readings.get(0)))
                : columns.site().isPresent());
    Map<List<String>, List<Channel>> known = new HashMap<>();
    RowClock clock =
        new RowClock(
            table,
            columns.time(),
            amongZones || options.zone() != null ? headedZone().orElse(options.zone()) : null);
    try (Stream<Row> all = table.rows()) {
      all.filter(this::isTimed)
          .forEach(
              row -> {
                List<Channel> channels =
                    known.computeIfAbsent(
                        List.of(station(row, own), variable.map(row::text).orElse("")),
                        key ->
                            names.stream()
                                .map(
                                    name ->
                                        channel(
                                            key.get(0), variable.isPresent() ? key.get(1) : name))
                                .toList());
                if (watched && !row.isMissing(readings.get(0))) {
                  measures.check(row, single ? table : channels.get(0));
                }
                Reading.Line line = clock.line(row, rows, channels);
                for (int i = 0; i < channels.size(); i++) {
                  sink.accept(
                      reading(channels.get(i), line, readings.get(i), codes.get(i), labels[i]));
                }
              });
    }
    finish(warnings);
  }

  Optional<String> headedZone() {
    return columns.time().headedZone(table);
  }

  boolean hasCommonLabels() {
    return plan.bare()
        ? columns.labels().size() == 1
        : LabelColumns.isCommon(
            columns.labels(), columns.readings().stream().map(columns::name).toList(), options);
  }

  boolean hasQartodCodes() {
    return Label.areQartod(table, columns.labels(), false);
  }

  /** Reads the labels as QARTOD codes, as another table has them, unless a 0 says otherwise. */
  void expectQartodCodes() {
    qartod = !columns.labels().isEmpty() && Label.areQartod(table, columns.labels(), true);
  }

  /** How it was read, in clauses. */
  List<String> notes() {
    return Stream.of(
            columns.notes().stream(),
            Stream.of("one label for all the sensors of a time")
                .filter(words -> hasCommonLabels() && columns.readings().size() > 1),
            Stream.of("the labels as QARTOD codes, where 1 is sound").filter(words -> qartod))
        .flatMap(Function.identity())
        .toList();
  }

  /** Whether the columns of readings are named after stations, as far as the plan tells. */
  boolean hasStationColumns() {
    return plan.quantity().filter(name -> table.findColumn(name).isEmpty()).isPresent();
  }

  private Channel channel(String station, String heading) {
    String first = spellings.computeIfAbsent(Names.key(station), key -> station);
    return new Channel(hasStationColumns() ? heading : first, plan.quantity().orElse(heading));
  }

  private String station(Row row, String own) {
    Optional<Column> column = columns.site();
    if (column.isPresent() && row.text(column.get()).isEmpty()) {
      throw row.fault(column.get(), "the sensor's name is missing. Fill it in or remove the row.");
    }
    return column.isPresent() ? row.text(column.get()) : own;
  }

  private boolean isTimed(Row row) {
    rows++;
    boolean timed = columns.time().covers(row);
    if (!timed && untimed++ == 0) {
      firstUntimed = row.place();
    }
    return timed;
  }

  private Reading reading(
      Channel channel,
      Reading.Line line,
      Column column,
      MissingCodes codes,
      @Nullable Column labels) {
    Row row = line.row();
    Label label = labels == null ? Label.NONE : Label.read(row, labels, qartod);
    double ordinary = row.ordinary(column, codes);
    if (!Double.isNaN(ordinary)) {
      return new Reading(channel, line, column, ordinary, Censoring.NONE, label);
    }
    OptionalDouble limit = row.limit(column);
    if (limit.isEmpty()) {
      return new Reading(channel, line, column, value(row, column, codes), Censoring.NONE, label);
    }
    boolean below = "<≤".indexOf(row.text(column).charAt(0)) >= 0;
    return new Reading(
        channel,
        line,
        column,
        limit.getAsDouble(),
        below ? Censoring.BELOW : Censoring.ABOVE,
        label);
  }

  private double value(Row row, Column column, MissingCodes codes) {
    double value =
        row.reading(column, codes, code -> plan.keepsFaults() && Sentinels.isOverflow(code));
    long count =
        codes.covers("none") || suspects.containsKey(value)
            ? 0
            : table.codes().count(column, value);
    if (count > 1 && !plan.keepsFaults() && !codes.isStated()) {
      throw row.fault(column, table.codes().advice(column, value));
    }
    if (count > 0) {
      suspects.put(
          value,
          String.valueOf(
              row.fault(
                      column,
                      "%1$s looks like a logger's code, and is %2$s as a reading. Give %3$s to make it a gap."
                          .formatted(
                              Decimals.format(value),
                              plan.keepsFaults() ? "checked" : "used",
                              table.codes().option(column, value)))
                  .getMessage()));
    }
    return value;
  }

  private void finish(List<String> warnings) {
    if (untimed == rows) {
      throw new InputException(
          firstUntimed
              + ": the time is missing, here and in every row. Name the column of times with"
              + " --time-column.");
    }
    if (untimed > 0) {
      warnings.add(Row.leftOut(firstUntimed, "time", untimed));
    }
    warnings.addAll(suspects.values());
    table.doubts().forEach(doubt -> warnings.add(table.path() + ": " + doubt));
  }

  private void check(String own, List<String> warnings) {
    String all = Names.list(table.columns().stream().map(Column::name).toList());
    if (plan.quantity().isPresent()) {
      checkQuantity(plan.quantity().get(), own, all, warnings);
    } else if (columns.readings().isEmpty()) {
      throw new InputException(
          "%s: no column holds readings. Give a column of times and one of numbers for each sensor, or the columns time, sensor and value. The columns are: %s.%s"
              .formatted(table.path(), all, table.otherSheets()));
    }
    warnings.addAll(columns.warnings());
  }

  private void checkQuantity(String quantity, String own, String all, List<String> warnings) {
    boolean placed = plan.stations().isEmpty() || columns.site().isPresent() || plan.isStation(own);
    if (columns.readings().isEmpty() && placed) {
      throw new InputException(
          "%s: there is no column %s. Give --response, with a column that every file has. This one has: %s."
              .formatted(table.path(), Names.quote(quantity), all));
    }
    if (columns.readings().isEmpty() || !(placed || hasStationColumns())) {
      throw new InputException(
          "%s: it has no column 'id', and none that is named after a site. Add one or the other; or name the file after its site, and give --response. The sites are: %s."
              .formatted(table.path(), Names.list(plan.stations())));
    }
    if (hasStationColumns() && !columns.others().isEmpty()) {
      warnings.add(
          "%s: these columns name no site, so they are no readings: %s."
              .formatted(
                  table.path(), Names.list(columns.others().stream().map(Column::name).toList())));
    }
  }
}
