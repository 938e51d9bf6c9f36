package org.outpost.river.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Names;
import org.outpost.river.network.Polyline;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** Takes the lines out of a layer. */
public final class Lines {
  private Lines() {}

  /**
   * One line for each part of each feature.
   *
   * @param weightColumn the column for {@link Line#weight}
   */
  public static List<Line> read(Layer layer, @Nullable String weightColumn, Troubles troubles) {
    List<String> names = names(layer, "rid", "id", "COMID");
    Optional<String> divergence = layer.findColumn("Divergence");
    List<Line> lines = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Feature feature = layer.features().get(i);
      List<Polyline> parts = parts(layer, feature.geometry());
      if (parts.isEmpty()) {
        others.add(names.get(i));
        continue;
      }
      if (parts.size() > 1) {
        troubles.add(
            Trouble.Kind.MULTI_PART, names.get(i), parts.get(1).start(), parts.size() + " parts");
      }
      double weight = weightColumn == null ? 0 : weight(layer, feature, weightColumn);
      boolean minor = feature.findText(divergence).orElse("").equals("2");
      for (Polyline part : parts) {
        lines.add(new Line(names.get(i), part, weight, minor, feature));
      }
    }
    if (lines.isEmpty()) {
      throw new InputException(
          layer.path() + ": the layer has no lines. Name one with the streams' centre lines.");
    }
    if (!others.isEmpty()) {
      troubles.note("Features that hold no line were left out: " + Names.list(others) + ".");
    }
    return lines;
  }

  /** The features' values in the first of these columns that tells them apart, else their ids. */
  public static List<String> names(Layer layer, String... columns) {
    List<String> present = layer.columns();
    return Stream.of(columns)
        .flatMap(column -> Names.find(present, column).stream())
        .map(column -> values(layer, column))
        .filter(values -> values.stream().distinct().count() == layer.features().size())
        .findFirst()
        .orElseGet(() -> layer.features().stream().map(Feature::id).toList());
  }

  /** The lines that have a length and are not copies, in either direction, of an earlier one. */
  static List<Line> distinct(List<Line> lines, Ruler ruler, Troubles troubles) {
    Map<List<Coordinate>, Line> seen = new HashMap<>();
    List<Line> kept = new ArrayList<>();
    for (Line line : lines) {
      Polyline course = line.course();
      if (course.length() <= ruler.touch()) {
        troubles.add(Trouble.Kind.ZERO_LENGTH, line.name(), course.start(), "");
        continue;
      }
      Polyline sorted = course.start().compareTo(course.end()) <= 0 ? course : course.reversed();
      Line first = seen.putIfAbsent(sorted.vertices(), line);
      if (first == null) {
        kept.add(line);
      } else {
        troubles.add(Trouble.Kind.DUPLICATE, line.name(), course.middle(), "of " + first.name());
      }
    }
    return kept;
  }

  private static List<String> values(Layer layer, String column) {
    return layer.features().stream()
        .flatMap(feature -> Stream.ofNullable(feature.attributes().get(column)))
        .map(Feature::text)
        .toList();
  }

  private static List<Polyline> parts(Layer layer, Geometry geometry) {
    List<Polyline> parts = new ArrayList<>();
    for (Object part : LineStringExtracter.getLines(geometry)) {
      if (part instanceof LineString line && !line.isEmpty()) {
        parts.add(Polyline.of(layer.crs(), line.getCoordinates()));
      }
    }
    return parts;
  }

  private static double weight(Layer layer, Feature feature, String column) {
    String advice = " is negative. If it stands for a missing value, fill that in or write 0.";
    return layer.amount(feature, column, value -> Feature.text(value) + advice);
  }
}
