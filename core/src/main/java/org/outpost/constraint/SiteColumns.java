package org.outpost.constraint;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Names;

/** The rows that the user's files of sites have for them. */
final class SiteColumns {
  private final Map<Site, Row> rows = new HashMap<>();

  private record Row(Layer layer, Feature feature, Set<String> columns) {}

  /** Takes a layer, and the site of each of its features. A site's first row counts. */
  void add(Layer layer, List<Site> sites) {
    Set<String> columns = new LinkedHashSet<>(layer.columns());
    for (int i = 0; i < sites.size(); i++) {
      rows.putIfAbsent(sites.get(i), new Row(layer, layer.features().get(i), columns));
    }
  }

  /** A site's number, if its file has such a column. An empty cell there is the user's error. */
  OptionalDouble find(Site site, String name) {
    Row row = rows.get(site);
    return row == null || Names.find(row.columns(), name).isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(row.layer().number(row.feature(), name));
  }
}
