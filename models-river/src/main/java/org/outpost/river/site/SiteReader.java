package org.outpost.river.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.Decimals;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;
import org.outpost.river.source.NetworkKeys;
import org.outpost.river.topology.Lines;

/** Makes the sites that {@code targets} or {@code candidates} describes. */
public record SiteReader(NetworkKeys source, Network network, Snapper snapper, Troubles troubles) {

  /**
   * At least one site.
   *
   * @param key the settings key to blame
   */
  public List<RiverSite> read(String key, SiteKeys keys) {
    if (keys.spacing() != null) {
      return EvenSites.along(network, keys.spacing(), key + ".spacing");
    }
    if (keys.count() != null) {
      return EvenSites.along(network, network.length() / keys.count(), key + ".count");
    }
    boolean own = keys.file() == null;
    Path path = keys.file() != null ? keys.file() : container(key);
    String crs = own && keys.crs() == null ? source.crs() : keys.crs();
    List<String> missing = own && keys.missing() == null ? source.missing() : keys.missing();
    LayerOptions options =
        new LayerOptions(
            keys.layer(),
            crs == null ? null : LayerInputs.crs(key, crs),
            MissingCodes.of(missing),
            Selection.of(keys.columns(), keys.where()));
    Layer read = troubles.inputs().read(key, path, options);
    Layer layer = troubles.inputs().project(read, network.ruler().crs());
    List<RiverSite> sites = place(layer, own && Files.isDirectory(path));
    if (sites.isEmpty()) {
      throw new SettingException(
          key, layer.path() + " has no points on this network; name other points or a 'spacing'");
    }
    return sites;
  }

  private Path container(String key) {
    Path file = source.file();
    if (file == null
        || !(Files.isDirectory(file)
            || file.toString().toLowerCase(Locale.ROOT).endsWith(".gpkg"))) {
      throw new SettingException(
          key + ".layer",
          "only a network in a .ssn folder or a GeoPackage has layers; give 'file' or 'spacing'");
    }
    return file;
  }

  /** In a .ssn folder each point names its edge, which settles those that lie at a confluence. */
  private List<RiverSite> place(Layer layer, boolean ssn) {
    Map<String, Edge> edges = new HashMap<>();
    network.edges().forEach(edge -> edges.put(edge.id(), edge));
    List<String> ids = ssn ? Lines.names(layer, "pid", "id") : Lines.names(layer, "id", "pid");
    Optional<String> ridColumn = ssn ? layer.findColumn("rid") : Optional.empty();
    Optional<String> ratioColumn = layer.findColumn("ratio");
    Ruler ruler = network.ruler();
    List<RiverSite> sites = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      Feature feature = layer.features().get(i);
      Coordinate point = feature.point();
      String id = ids.get(i);
      Optional<String> rid = feature.findText(ridColumn);
      Edge edge = rid.map(edges::get).orElse(null);
      if (rid.isPresent() && edge == null && !snapper.isOnStream(point)) {
        troubles.add(Trouble.Kind.CLIPPED_SITE, id, point, "in " + layer.name());
        continue;
      }
      RiverSite site =
          edge == null ? null : onEdge(edge, feature, id, feature.findText(ratioColumn));
      if (site == null) {
        site = snapper.snap(point, feature.place() + ": site " + id, id, feature.attributes());
      }
      double moved = offset(site, point);
      if (moved > ruler.grain()) {
        troubles.add(
            Trouble.Kind.SNAPPED, id, point, "in " + layer.name() + ", by " + ruler.length(moved));
      }
      sites.add(site);
    }
    return sites;
  }

  /**
   * By its ratio from the lower end, or by its coordinates if the edge has since been cut short.
   */
  private @Nullable RiverSite onEdge(
      Edge edge, Feature feature, String id, Optional<String> ratio) {
    Coordinate point = feature.point();
    Ruler ruler = network.ruler();
    double projected = edge.length() - edge.line().project(point, ruler.crs());
    double recorded = Decimals.parse(ratio.orElse("")).orElse(Double.NaN) * edge.length();
    double position = Math.abs(recorded - projected) <= ruler.grain() ? recorded : projected;
    RiverSite site = RiverSite.on(edge, position, ruler.crs(), id, feature.attributes());
    return offset(site, point) <= ruler.grain() ? site : null;
  }

  private double offset(RiverSite site, Coordinate point) {
    return network.ruler().distance(point, new Coordinate(site.x(), site.y()));
  }
}
