package org.outpost.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.Namesakes;
import org.outpost.geodata.recording.Roll;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Names;

/**
 * The pilot data as points with one reading each, whatever their form.
 *
 * @param table the same rows as text, for their times
 * @param response the column of readings, or {@code log(column)}
 */
record PilotTable(Layer layer, Supplier<TableFile> table, String response) {
  private static final String[] IDS = {
    "id", "station", "station_id", "site", "site_id", "sensor", "sensor_id", "name"
  };
  private static final String VALUE = "value";

  static PilotTable read(Request request) {
    Request.Source source = request.source();
    MissingCodes missing = MissingCodes.of(source.missing());
    Path sites = source.sites();
    if (sites == null) {
      String response = request.response();
      if (response == null) {
        throw new InputException(
            "--response: name the column of readings. For a table with a column for each site, give"
                + " --sites.");
      }
      Layer layer = LayerInputs.fromOptions(source.data(), source.layer(), source.crs(), missing);
      return new PilotTable(layer, () -> Layers.table(layer, source.layer()), response);
    }
    Join join =
        new Join(
            TableFile.open(source.data(), source.layer()),
            LayerInputs.fromOptions(sites, null, source.crs(), missing),
            missing);
    return join.table(Objects.requireNonNullElse(request.response(), VALUE), request.time());
  }

  /** Gives each reading of a table the place and the columns of the site that it names. */
  private static final class Join {
    private final TableFile data;
    private final Layer sites;
    private final MissingCodes missing;
    private final Map<String, Feature> byId;
    private final Map<String, Optional<Feature>> found = new HashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private final List<List<String>> texts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Join(TableFile data, Layer sites, MissingCodes missing) {
      this.data = data;
      this.sites = sites;
      this.missing = missing;
      this.byId = Roll.of(sites);
      warnings.addAll(sites.warnings());
      data.doubts().forEach(doubt -> warnings.add(data.path() + ": " + doubt));
    }

    PilotTable table(String response, Request.Time time) {
      Optional<Column> id = data.findColumn(IDS);
      List<Column> shared = new ArrayList<>(data.columns());
      data.rowNames().ifPresent(names -> shared.add(0, names));
      try (Stream<Row> rows = data.rows()) {
        if (id.isPresent()) {
          rows.forEach(row -> add(row, siteOf(row, id.get()), shared, Map.of()));
        } else {
          Map<Column, Feature> wide = wide(time);
          shared.removeAll(wide.keySet());
          String name = Response.column(response);
          rows.forEach(
              row ->
                  wide.forEach(
                      (column, site) -> {
                        if (!missing.covers(row.text(column))) {
                          add(row, site, shared, Map.of(name, column));
                        }
                      }));
        }
      }
      Layer layer = new Layer(data.path(), sites.name(), sites.crs(), features, warnings, missing);
      List<String> names = shared.stream().map(Column::name).toList();
      return new PilotTable(
          layer,
          () ->
              TableFile.of(
                  data.path(), names, texts, features.stream().map(Feature::place).toList()),
          response);
    }

    private Map<Column, Feature> wide(Request.Time time) {
      List<Column> times =
          data.firstRows().isEmpty()
              ? List.of()
              : TimeColumn.of(data, time.columns().stream().findFirst().orElse(null), time.order())
                  .columns();
      Map<Column, Feature> wide = new LinkedHashMap<>();
      List<String> others = new ArrayList<>();
      for (Column column : data.columns()) {
        if (!times.contains(column)) {
          site(column.name())
              .ifPresentOrElse(site -> wide.put(column, site), () -> others.add(column.name()));
        }
      }
      if (wide.isEmpty()) {
        throw new InputException(
            "%s: it has no column 'id', and none that is named after a site of %s. Add one or the other. The sites are: %s."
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
                      "%s has no site %s. Add it there, or remove this row."
                          .formatted(sites.path(), Names.quote(row.text(id)))));
    }

    private Optional<Feature> site(String name) {
      return found.computeIfAbsent(name, key -> Namesakes.same(byId.keySet(), key).map(byId::get));
    }

    private void add(Row row, Feature site, List<Column> shared, Map<String, Column> own) {
      Map<String, Object> attributes = new LinkedHashMap<>(site.attributes());
      Map<String, Column> columns = new LinkedHashMap<>();
      shared.forEach(column -> columns.put(column.name(), column));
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
      texts.add(shared.stream().map(row::text).toList());
    }
  }
}
