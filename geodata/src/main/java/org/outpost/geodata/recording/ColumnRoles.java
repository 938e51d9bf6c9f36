package org.outpost.geodata.recording;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Names;

/** Which columns of a table hold what. Names and the first rows decide. */
final class ColumnRoles {
  private static final Pattern LABEL_NAME =
      Pattern.compile("(?i)(.*[^a-z])?(anom|label|flag|outlier|fault).*");
  private static final Pattern NUMERIC = Pattern.compile("[-+−<>=(]?[.,]?\\d.*");

  private final TableFile table;
  private final ReadOptions options;
  private final TimeColumn time;
  private final List<Column> labels;
  private final List<Column> rest;

  ColumnRoles(TableFile table, ReadOptions options) {
    this.table = table;
    this.options = options;
    this.time = TimeColumn.of(table, options.timeColumn(), options.dateOrder());
    List<Column> usable =
        table.columns().stream()
            .filter(c -> !time.columns().contains(c) && !options.isIgnored(c))
            .toList();
    this.labels = usable.stream().filter(options::isLabel).toList();
    this.rest = usable.stream().filter(c -> !options.isLabel(c) && !looksLikeLabels(c)).toList();
  }

  TimeColumn time() {
    return time;
  }

  /** The columns that the pattern of labels matches. */
  List<Column> labels() {
    return labels;
  }

  /** The column of sensors' names, if the table is long. */
  Optional<Column> sensorNames() {
    String given = options.sensorColumn();
    if (given != null) {
      return Optional.of(table.column(given));
    }
    Optional<Column> found =
        find(
            "sensor",
            "sensor_id",
            "sensor_name",
            "site",
            "site_id",
            "station",
            "station_id",
            "series");
    return found.or(() -> namedValues().flatMap(values -> find("id", "name", "variable")));
  }

  /** The column of readings in a long table. */
  Column values(Column sensorNames) {
    List<Column> others =
        readings().stream().filter(column -> !column.equals(sensorNames)).toList();
    return namedValues()
        .or(() -> others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    "%s: the column %s names the sensors, but the readings could be in %s. Choose with --value-column or, if each column is a sensor, add --ignore %2$s."
                        .formatted(
                            table.path(),
                            Names.quote(sensorNames.name()),
                            Names.list(others.stream().map(Column::name).toList()))));
  }

  /** The columns that may hold readings. */
  List<Column> readings() {
    return rest.stream().filter(column -> !isText(column)).toList();
  }

  /** The columns that hold words, and are no labels. */
  List<Column> texts() {
    return rest.stream().filter(this::isText).toList();
  }

  private Optional<Column> namedValues() {
    String given = options.valueColumn();
    return given == null ? find("value", "reading") : Optional.of(table.column(given));
  }

  private Optional<Column> find(String... names) {
    return table.findColumn(names).filter(rest::contains);
  }

  /** A cell that starts like a number is one, so that a unit or a stray mark is an error. */
  private boolean isText(Column column) {
    List<String> cells = cells(column);
    return !cells.isEmpty() && cells.stream().noneMatch(cell -> NUMERIC.matcher(cell).matches());
  }

  private boolean looksLikeLabels(Column column) {
    List<String> cells = cells(column);
    return cells.stream().allMatch(cell -> Labels.parse(cell).isPresent())
        && (LABEL_NAME.matcher(column.name()).matches() || isText(column));
  }

  private List<String> cells(Column column) {
    return table.firstRows().stream()
        .filter(row -> !row.isMissing(column))
        .map(row -> row.text(column))
        .filter(cell -> options.missing().stream().noneMatch(cell::equalsIgnoreCase))
        .toList();
  }
}
