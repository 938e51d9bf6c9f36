package org.outpost.details;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.outpost.api.InputException;
import org.outpost.api.space.MapLine;
import org.outpost.api.space.Site;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.crs.Crs;
import org.outpost.result.Json;

/** The part of the map that all designs share. */
final class BaseMap {
  /** Streams are drawn in so many widths. */
  private static final int WIDTHS = 16;

  /** A short way along a meridian, in degrees. */
  private static final double NUDGE = 0.001;

  private final Experiment experiment;
  private final List<MapLine> lines;
  private final Envelope bounds = new Envelope();
  private final DrawnDigits rounding;

  BaseMap(Experiment experiment) {
    this.experiment = experiment;
    this.lines = experiment.model().domain().mapLines();
    for (MapLine line : lines) {
      double[] xy = line.coordinates();
      for (int i = 0; i < xy.length; i += 2) {
        bounds.expandToInclude(xy[i], xy[i + 1]);
      }
    }
    experiment.model().targets().forEach(site -> bounds.expandToInclude(site.x(), site.y()));
    this.rounding = new DrawnDigits(bounds.maxExtent());
  }

  /** The map with the targets of these indices. */
  ObjectNode json(int[] shown) {
    ObjectNode map = Json.object();
    Crs crs = experiment.crs();
    if (crs.hasMetres()) {
      double[] scale = crs.metresPerUnit(bounds.centre().x, bounds.centre().y);
      map.putArray("metres_per_unit").add(scale[0]).add(scale[1]);
    }
    if (crs.isKnown()) {
      north(crs).ifPresent(degrees -> map.put("north", degrees));
    }
    List<MapLine> kept = Thinning.thin(lines, bounds.maxExtent());
    ArrayNode rings = map.putArray("rings");
    kept.stream()
        .filter(line -> line.flow().isEmpty())
        .forEach(line -> rings.add(rounding.array(line.coordinates())));
    map.set("streams", streams(kept.stream().filter(line -> line.flow().isPresent()).toList()));
    map.put("lines_left_out", lines.size() - kept.size());
    ArrayNode excluded = map.putArray("excluded");
    Thinning.thin(rings(experiment.constraints().excluded().stream()), bounds.maxExtent())
        .forEach(ring -> excluded.add(rounding.array(ring.coordinates())));
    Stream<Geometry> strata =
        experiment.constraints().strata().all().stream()
            .flatMap(stratum -> stratum.shapes().stream());
    Thinning.thin(rings(strata), bounds.maxExtent())
        .forEach(ring -> map.withArrayProperty("strata").add(rounding.array(ring.coordinates())));
    ArrayNode targets = map.putArray("targets");
    List<Double> weights = experiment.targetWeights();
    map.put("targets_left_out", experiment.model().targets().size() - shown.length);
    for (int index : shown) {
      ObjectNode target = point(experiment.model().targets().get(index));
      if (!weights.isEmpty()) {
        target.put("weight", weights.get(index));
      }
      targets.add(target);
    }
    return map;
  }

  /** The degrees by which true north lies clockwise of up, in the middle of the map. */
  private Optional<Double> north(Crs crs) {
    try {
      Coordinate centre = crs.transformTo(Crs.LON_LAT).apply(bounds.centre());
      UnaryOperator<Coordinate> back = Crs.LON_LAT.transformTo(crs);
      Coordinate below = back.apply(new Coordinate(centre.x, centre.y - NUDGE));
      Coordinate above = back.apply(new Coordinate(centre.x, centre.y + NUDGE));
      return Optional.of(
          Math.rint(10 * Math.toDegrees(Math.atan2(above.x - below.x, above.y - below.y))) / 10);
    } catch (InputException e) {
      // The middle is at a pole.
      return Optional.empty();
    }
  }

  private static List<MapLine> rings(Stream<Geometry> areas) {
    List<MapLine> rings = new ArrayList<>();
    GeometryComponentFilter collect =
        part -> {
          if (part instanceof LinearRing ring) {
            rings.add(MapLine.ring(Thinning.flat(ring.getCoordinates())));
          }
        };
    areas.forEach(area -> area.apply(collect));
    return rings;
  }

  private ObjectNode point(Site site) {
    ObjectNode point = Json.object();
    site.id().ifPresent(id -> point.put("id", id));
    ArrayNode xy = rounding.array(site.x(), site.y());
    return point.<ObjectNode>set("x", xy.get(0)).set("y", xy.get(1));
  }

  /** Grouped by their share of the largest flow, in even steps of its cube root. */
  private ArrayNode streams(List<MapLine> streams) {
    double most = streams.stream().mapToDouble(line -> line.flow().orElseThrow()).max().orElse(0);
    Map<Long, ArrayNode> byWidth = new TreeMap<>();
    for (MapLine line : streams) {
      long width = Math.round(WIDTHS * Math.cbrt(most > 0 ? line.flow().orElseThrow() / most : 0));
      byWidth
          .computeIfAbsent(width, key -> JsonNodeFactory.instance.arrayNode())
          .add(rounding.array(line.coordinates()));
    }
    ArrayNode groups = JsonNodeFactory.instance.arrayNode();
    byWidth.forEach(
        (width, group) ->
            groups
                .addObject()
                .put("flow", Math.pow((double) width / WIDTHS, 3))
                .set("lines", group));
    return groups;
  }
}
