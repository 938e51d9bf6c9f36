package org.outpost.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.Measures;
import org.outpost.geodata.recording.Roll;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;

/** Gives each reading of some tables the place and the columns of its site. */
final class Join {
  private static final String[] IDS = {
    "id", "station", "station_id", "site", "site_id", "sensor", "sensor_id"
  };

  private final List<TableFile> tables;
  private final Layer sites;
  private final MissingCodes missing;
  private final Map<String, Feature> byId;
  private final Map<String, Optional<Feature>> found = new HashMap<>();
  private final List<Feature> features = new ArrayList<>();
  private final List<List<String>> texts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The columns that stay beside the readings, as the first table has them. */
  private final List<String> names = new ArrayList<>();

  Join(Request.Source source, Path sitesFile) {
    LayerOptions options = source.options();
    Selection selection = options.selection();
    this.tables =
        source.data().stream()
            .flatMap(InputFiles::tables)
            .map(
                file ->
                    TableFile.open(file, options.layer(), selection.allowingAbsent(column -> true)))
            .toList();
    this.missing = options.missing();
    this.sites =
        Layers.read(
            sitesFile,
            new LayerOptions(
                null,
                options.crs(),
                missing,
                selection.allowingAbsent(
                    column ->
                        tables.stream().allMatch(table -> table.findColumn(column).isPresent()))));
    this.byId = Roll.of(sites);
    warnings.addAll(sites.warnings());
  }

  PilotTable table(@Nullable String given, Request.Time time) {
    TableFile first = tables.get(0);
    String wanted =
        given == null
            ? onlyMeasure(first)
            : first.findColumn(given).isPresent() ? given : Response.column(given);
    Measures.mixedUnits(tables, wanted)
        .ifPresent(
            words -> {
              throw new InputException("--data: " + words);
            });
    List<String> clauses = new ArrayList<>(first.notes());
    for (TableFile data : tables) {
      data.doubts().forEach(doubt -> warnings.add(data.path() + ": " + doubt));
      clauses.add(read(data, wanted, time));
    }
    Layer layer =
        new Layer(
            first.path(),
            sites.name(),
            sites.crs(),
            features,
            warnings,
            missing,
            clauses,
            Optional.empty());
    Map<String, String> named = new LinkedHashMap<>();
    first.given().forEach((name, column) -> named.put(name, column.name()));
    Selection selection = Selection.of(named, null).allowingAbsent(column -> true);
    return new PilotTable(
        layer,
        () ->
            TableFile.of(
                first.path(),
                names,
                texts,
                features.stream().map(Feature::place).toList(),
                tables,
                selection),
        given == null ? wanted : given,
        List.of(
            sites
                .noting(
                    Roll.idColumn(sites).stream()
                        .filter(column -> !column.equals("id"))
                        .map(column -> "id from " + Names.quote(column))
                        .toList())
                .account()));
  }

  /** The response where none is named. */
  private static String onlyMeasure(TableFile data) {
    List<String> all =
        data
            .measures()
            .filter(any -> data.findColumn(PilotTable.VALUE).isEmpty())
            .orElse(List.of())
            .stream()
            .map(Column::name)
            .toList();
    if (all.size() > 1) {
      throw new InputException(
          "%s: it has several quantities. Name one with --response: %s."
              .formatted(data.path(), Names.list(all)));
    }
    return all.isEmpty() ? PilotTable.VALUE : all.get(0);
  }

  /** Adds a table's readings, and says how it has told their sites. */
  private String read(TableFile data, String response, Request.Time time) {
    Optional<Column> id =
        data.findColumn(IDS)
            .or(
                () ->
                    Ids.among(data.columns().stream().map(Column::name).toList()).stream()
                        .filter(name -> site(name).isEmpty())
                        .findFirst()
                        .map(data::column))
            .or(() -> data.findColumn("name"));
    Optional<Feature> own =
        id.isPresent() || data.findColumn(response).isEmpty() ? Optional.empty() : siteOfFile(data);
    Map<Column, Feature> wide =
        id.isPresent() || own.isPresent() ? Map.of() : wide(data, response, time);
    Map<String, Column> shared = new LinkedHashMap<>();
    Stream.concat(data.rowNames().stream(), data.columns().stream())
        .filter(column -> !wide.containsKey(column))
        .forEach(column -> shared.put(column.name(), column));
    if (names.isEmpty()) {
      names.addAll(shared.keySet());
    }
    List<Optional<Column>> kept =
        names.stream().map(name -> Optional.ofNullable(shared.get(name))).toList();
    shared.putAll(data.given());
    data.findColumn(response)
        .filter(column -> wide.isEmpty())
        .ifPresent(column -> shared.put(response, column));
    Measures.requireOne(data, response);
    try (Stream<Row> rows = data.rows()) {
      rows.forEach(
          row -> {
            List<String> cells =
                kept.stream().map(column -> column.map(row::text).orElse("")).toList();
            if (wide.isEmpty()) {
              add(row, own.orElseGet(() -> siteOf(row, id.orElseThrow())), shared, Map.of(), cells);
            }
            wide.forEach(
                (column, site) -> {
                  if (!missing.covers(row.text(column))) {
                    add(row, site, shared, Map.of(response, column), cells);
                  }
                });
          });
    }
    return id.map(column -> "sites from " + Names.quote(column.name()))
        .orElse(own.isPresent() ? "a file for each site" : "a column for each site");
  }

  /** A logger's file names its site in its header, or by its own name. */
  private Optional<Feature> siteOfFile(TableFile data) {
    String stem = String.valueOf(data.path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return Stream.concat(data.station().stream().limit(1), Stream.of(stem))
        .flatMap(name -> Namesakes.find(byId.keySet(), name).stream())
        .findFirst()
        .map(byId::get);
  }

  private Map<Column, Feature> wide(TableFile data, String response, Request.Time time) {
    List<Column> times = new ArrayList<>(time.columns().stream().map(data::column).toList());
    if (times.isEmpty() && !data.firstRows().isEmpty()) {
      times.addAll(TimeColumn.find(data, TimeColumn.fullest(data.firstRows()), column -> true));
    }
    Map<Column, Feature> wide = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (Column column : data.columns()) {
      if (!times.contains(column)) {
        site(column.name())
            .ifPresentOrElse(site -> wide.put(column, site), () -> others.add(column.name()));
      }
    }
    if (wide.isEmpty() && siteOfFile(data).isPresent()) {
      throw new InputException(
          "%s: there is no column %s. Give --response, with a column that every file has. This one has: %s."
              .formatted(data.path(), Names.quote(response), Names.list(others)));
    }
    if (wide.isEmpty()) {
      throw new InputException(
          "%s: it has no column 'id', and none that is named after a site of %s. Add one or the other; or name the file after its site, and give --response. The sites are: %s."
              .formatted(data.path(), sites.path(), Names.list(byId.keySet())));
    }
    if (!others.isEmpty()) {
      warnings.add(
          "%s: these columns name no site of %s, so they are no readings: %s."
              .formatted(data.path(), sites.path(), Names.list(others)));
    }
    return wide;
  }

  private Feature siteOf(Row row, Column id) {
    return site(row.text(id))
        .orElseThrow(
            () ->
                row.fault(
                    id,
                    "%s has no site %s. Add it there, or leave its rows out with --where."
                        .formatted(sites.path(), Names.quote(row.text(id)))));
  }

  private Optional<Feature> site(String name) {
    return found.computeIfAbsent(name, key -> Namesakes.same(byId.keySet(), key).map(byId::get));
  }

  private void add(
      Row row,
      Feature site,
      Map<String, Column> shared,
      Map<String, Column> own,
      List<String> cells) {
    Map<String, Object> attributes = new LinkedHashMap<>(site.attributes());
    Map<String, Column> columns = new LinkedHashMap<>(shared);
    columns.putAll(own);
    columns.forEach(
        (name, column) -> {
          attributes.remove(name);
          if (!missing.covers(row.text(column))
              && !missing.covers(row.findNumber(column).orElse(Double.NaN))) {
            attributes.put(name, row.value(column));
          }
        });
    String place =
        row.place()
            + own.values().stream()
                .map(column -> ", site " + Names.quote(column.name()))
                .collect(Collectors.joining());
    features.add(
        new Feature(Integer.toString(features.size() + 1), place, site.geometry(), attributes));
    texts.add(cells);
  }
}
