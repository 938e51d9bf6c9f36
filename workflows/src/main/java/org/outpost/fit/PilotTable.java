package org.outpost.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.Measures;
import org.outpost.geodata.table.TableFile;

/**
 * The pilot data as points with one reading each, whatever their form.
 *
 * @param table the same rows as text, for their times
 * @param response the column of readings, or {@code log(column)}
 * @param notes how the other files were read
 */
record PilotTable(Layer layer, Supplier<TableFile> table, String response, List<String> notes) {
  /** What the readings are called where nothing names them. */
  static final String VALUE = "value";

  static PilotTable read(Request request) {
    Request.Source source = request.source();
    Path sites = source.sites();
    if (sites != null) {
      return new Join(source, sites).table(request.response(), request.time());
    }
    if (source.data().size() > 1) {
      throw new InputException(
          "--data: several files need --sites, which says where each was read");
    }
    Layer layer = Layers.read(source.data().get(0), source.options());
    boolean named =
        layer.table().flatMap(table -> table.named(VALUE)).isPresent()
            || source.options().selection().columns().containsKey(VALUE);
    if (request.response() == null && !named) {
      throw new InputException(
          "--response: name the column of readings. For a table with a column for each site, give"
              + " --sites.");
    }
    String response = Objects.requireNonNullElse(request.response(), VALUE);
    layer.table().ifPresent(table -> Measures.requireOne(table, Response.column(response)));
    return new PilotTable(layer, layer::asTable, response, List.of());
  }
}
