package org.outpost.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;

/**
 * Sorts rows into series. Rows at one site and time are replicates, each with a nugget of its own.
 * The nugget lasts through time, so it matters which follows which: an id that recurs says so, and
 * otherwise their order in the file.
 */
final class SeriesOfRows {
  private final Optional<String> idColumn;
  private final Map<List<Object>, Integer> replicates = new HashMap<>();
  private final Map<List<Object>, Integer> indices = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();

  SeriesOfRows(Layer layer, List<Feature> rows) {
    idColumn =
        layer
            .findColumn("id", "sensor")
            .or(() -> Ids.among(layer.columns()).stream().filter(Ids::isCertain).findFirst())
            .filter(
                id ->
                    2
                            * rows.stream()
                                .map(row -> row.findText(Optional.of(id)).map(Names::key))
                                .distinct()
                                .count()
                        <= rows.size());
  }

  /** The index of the next row's series. */
  int add(Feature row, Site site, int time) {
    String id = row.findText(idColumn).map(Names::key).orElse("");
    int replicate = replicates.merge(List.of(site, id, time), 1, Integer::sum);
    int index = indices.computeIfAbsent(List.of(site, id, replicate), key -> sites.size());
    if (index == sites.size()) {
      sites.add(site);
    }
    return index;
  }

  /** The site of each series. */
  List<Site> sites() {
    return List.copyOf(sites);
  }
}
