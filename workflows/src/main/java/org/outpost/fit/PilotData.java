package org.outpost.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.Reading;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;
import org.outpost.job.FileOptions;

/**
 * The pilot's readings, each with its place and its other columns, whatever the form of the files.
 */
final class PilotData {
  /** What the readings are called where nothing names them. */
  static final String VALUE = "value";

  private final List<TableFile> tables;
  private final ReadOptions options;
  private final String response;
  private final String quantity;
  private final Set<String> stationNames = new LinkedHashSet<>();
  private final List<Reading> readings = new ArrayList<>();
  private final List<String> stationNotes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Layer layer;
  private List<String> tableNotes = List.of();

  PilotData(FitOptions request) {
    FileOptions form = request.form();
    // Here --layer is the readings' own, as there may be no other file.
    String sheet = form.readings().sheet() != null ? form.readings().sheet() : form.sites().layer();
    ReadOptions given = form.readings(true);
    this.options = given.from(sheet);
    if (request.sites().isEmpty()) {
      if (request.data().size() > 1) {
        throw new InputException(
            "--data: several files need --sites, which says where each was read");
      }
      this.layer =
          Layers.read(
              request.data().get(0), form.sites().of(sheet).with(form.readings().selection()));
      this.tables = List.of(requireRows(layer).asTable());
      if (request.response() == null
          && tables.get(0).named(VALUE).isEmpty()
          && !given.selection().columns().containsKey(VALUE)) {
        throw new InputException(
            "--response: name the column of readings. For a table with a column for each site, give"
                + " --sites.");
      }
      this.response = Objects.requireNonNullElse(request.response(), VALUE);
      this.quantity =
          NamedColumns.require(layer, Response.column(response, tables.get(0)), "--response");
      read(table -> List.of(), readings::add);
    } else {
      this.tables = ReadingsReader.open(request.data(), options);
      Layer sites =
          new FileOptions(options, form.sites().of(null)).sites(request.sites().get(), tables);
      stationNames.addAll(StationTable.of(sites, List.of(), true).ids());
      stationNames.addAll(StationTable.namesIn(sites));
      this.response =
          Objects.requireNonNullElseGet(request.response(), () -> onlyQuantity(tables.get(0)));
      this.quantity = Response.column(response, tables.get(0));
      read(table -> List.of(), readings::add);
      this.layer = requireRows(joined(sites));
    }
  }

  /** A feature for each of the {@link #readings}. */
  Layer layer() {
    return layer;
  }

  /**
   * The readings in the files' order. Their times are not read, since a survey has no use for them.
   */
  List<Reading> readings() {
    return readings;
  }

  List<TableFile> tables() {
    return tables;
  }

  /** The response as the user wrote it: a column, or {@code log(column)}. */
  String response() {
    return response;
  }

  /** The column within the response. */
  String quantity() {
    return quantity;
  }

  /** How the files were read, with more to say of the readings. */
  List<String> notes(List<String> clauses) {
    if (stationNotes.isEmpty()) {
      return List.of(layer.noting(clauses).account());
    }
    List<String> notes = new ArrayList<>(tableNotes);
    String first = notes.get(0);
    notes.set(
        0,
        Stream.concat(
                Stream.of(first.substring(0, first.length() - 1)),
                clauses.stream().filter(one -> !first.contains(one)))
            .collect(Collectors.joining("; ", "", ".")));
    notes.addAll(0, stationNotes);
    return notes;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Reads the tables with these columns of times, and gives the first table's. */
  TimeColumn read(Function<TableFile, List<Column>> times, Consumer<Reading> sink) {
    ReadingsReader reader =
        new ReadingsReader(
            tables, options, new ReadPlan(false, stationNames, Optional.of(quantity), times));
    List<String> mixed = reader.mixedUnits(List.of());
    if (!mixed.isEmpty()) {
      throw new InputException("--data: " + mixed.get(0));
    }
    tableNotes = new ArrayList<>();
    reader.forEach(sink, tableNotes, warnings);
    return reader.times();
  }

  /**
   * Gives each reading the place and the columns of its station. The row's own columns come before
   * those.
   */
  private Layer joined(Layer sites) {
    Map<TableFile, Map<String, Column>> columns = new HashMap<>();
    tables.forEach(table -> columns.put(table, otherColumns(table)));
    // In a table with a column for each station, an empty cell is no row that is left out.
    readings.removeIf(
        one -> one.isMissing() && one.line().row().table().findColumn(quantity).isEmpty());
    List<String> names = readings.stream().map(one -> one.channel().station()).distinct().toList();
    StationTable stations = StationTable.of(sites, names, true);
    stationNotes.addAll(stations.notes());
    Map<String, StationTable.Station> found = new HashMap<>(stations.match(names, false));
    // A long table may spell one id in several ways, as 007 and 7.
    for (String name : names) {
      if (!found.containsKey(name) && Namesakes.same(stations.ids(), name).isPresent()) {
        found.putAll(stations.match(List.of(name), false));
      }
    }
    MissingCodes missing = MissingCodes.of(options.missing());
    List<Feature> features = new ArrayList<>();
    for (Reading reading : readings) {
      Row row = reading.line().row();
      StationTable.Station station = found.get(reading.channel().station());
      if (station == null) {
        throw new InputException(
            "%s: %s has no site %s. Add it there, or leave its rows out with --where."
                .formatted(row.place(), sites.path(), Names.quote(reading.channel().station())));
      }
      Map<String, Object> attributes = new LinkedHashMap<>(station.site().attributes());
      Objects.requireNonNull(columns.get(row.table()))
          .forEach(
              (name, column) -> {
                attributes.remove(name);
                if (!missing.covers(row.text(column))
                    && !missing.covers(row.findNumber(column).orElse(Double.NaN))) {
                  attributes.put(name, row.value(column));
                }
              });
      boolean wide = row.table().findColumn(quantity).isEmpty();
      String place = row.place() + (wide ? ", site " + Names.quote(reading.column().name()) : "");
      Geometry point =
          new GeometryFactory().createPoint(new Coordinate(station.site().x(), station.site().y()));
      features.add(new Feature(Integer.toString(features.size() + 1), place, point, attributes));
    }
    return new Layer(
        tables.get(0).path(),
        sites.name(),
        sites.crs(),
        features,
        sites.warnings(),
        missing,
        List.of(),
        Optional.empty());
  }

  /**
   * A table's columns but for those of the readings, under their own names and any that the user
   * gives.
   */
  private Map<String, Column> otherColumns(TableFile table) {
    Map<String, Column> others = new LinkedHashMap<>();
    table.columns().forEach(column -> others.put(column.name(), column));
    others.putAll(table.given());
    others
        .values()
        .removeAll(
            readings.stream()
                .filter(one -> one.line().row().table().equals(table))
                .map(Reading::column)
                .collect(Collectors.toSet()));
    return others;
  }

  private static Layer requireRows(Layer layer) {
    if (layer.features().isEmpty()) {
      throw new InputException(layer.path() + ": it has no rows. Add one for each reading.");
    }
    return layer;
  }

  /** The response where none is named. */
  private static String onlyQuantity(TableFile table) {
    List<String> all =
        table.measures().filter(any -> table.findColumn(VALUE).isEmpty()).orElse(List.of()).stream()
            .map(Column::name)
            .toList();
    if (all.size() > 1) {
      throw new InputException(
          "%s: it has several quantities. Name one with --response: %s."
              .formatted(table.path(), Names.list(all)));
    }
    return all.isEmpty() ? VALUE : all.get(0);
  }
}
