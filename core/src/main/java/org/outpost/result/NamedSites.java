package org.outpost.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.constraint.Constraints;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.GeoJson;
import org.outpost.geodata.table.Csv;

/**
 * Sites as they stand in results.
 *
 * @param sites the sites
 * @param names a name for each
 * @param crs the system of their coordinates
 * @param marks more columns for each, such as whether it is fixed
 */
public record NamedSites(
    List<Site> sites, List<String> names, Crs crs, List<Map<String, Object>> marks) {

  /** A design of an experiment, with the names and marks that its constraints give. */
  public static NamedSites of(Design design, Experiment experiment) {
    Constraints constraints = experiment.constraints();
    return constraints.isEmpty()
        ? of(design.sites(), experiment.crs())
        : of(design, constraints.names(design), experiment);
  }

  /** The same under other names. */
  public static NamedSites of(Design design, List<String> names, Experiment experiment) {
    return new NamedSites(
        design.sites(), names, experiment.crs(), experiment.constraints().marks(design));
  }

  /** Sites by their own names where all have one, else by their numbers. */
  public static NamedSites of(List<Site> sites, Crs crs) {
    List<String> names = sites.stream().flatMap(site -> site.id().stream()).toList();
    if (names.size() < sites.size()) {
      names = IntStream.rangeClosed(1, sites.size()).mapToObj(Integer::toString).toList();
    }
    return new NamedSites(sites, names, crs, Collections.nCopies(sites.size(), Map.of()));
  }

  /**
   * For each site its id, x and y, then lon and lat where they are known, then its other columns.
   */
  public List<Map<String, Object>> rows() {
    UnaryOperator<Coordinate> toDegrees = crs.transformTo(crs.isKnown() ? Crs.LON_LAT : crs);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Site site : sites) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("id", names.get(rows.size()));
      row.put("x", site.x());
      row.put("y", site.y());
      if (crs.isKnown()) {
        Coordinate degrees = toDegrees.apply(new Coordinate(site.x(), site.y()));
        row.put("lon", degrees.x);
        row.put("lat", degrees.y);
      }
      row.putAll(marks.get(rows.size()));
      site.attributes().forEach(row::putIfAbsent);
      rows.add(row);
    }
    return rows;
  }

  /** The rows as a table. */
  public String csv() {
    return Csv.format(rows());
  }

  /** The rows as points, in longitude and latitude where the coordinate system is known. */
  public String geoJson() {
    return crs.isKnown() ? GeoJson.format(rows(), "lon", "lat") : GeoJson.format(rows(), "x", "y");
  }
}
