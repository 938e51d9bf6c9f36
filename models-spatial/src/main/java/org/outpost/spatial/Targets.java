package org.outpost.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;

/** The points that the {@code targets} key asks for. */
final class Targets {
  static final int MOST = 1_000_000;

  private Targets() {}

  static List<Coordinate> read(GaussianProcess.TargetKeys keys, Region region, LayerInputs inputs) {
    List<Coordinate> points = choose(keys, region, inputs);
    if (points.isEmpty()) {
      throw new SettingException("targets", "this gives no target in the region; ask for more");
    }
    requireFew(points.size());
    return points;
  }

  /** The file that the keys name, if any. */
  static Optional<GaussianProcess.FileKeys> file(GaussianProcess.TargetKeys keys) {
    return Optional.ofNullable(keys.file())
        .map(
            file ->
                new GaussianProcess.FileKeys(
                    file, keys.layer(), keys.crs(), keys.missing(), keys.columns(), keys.where()));
  }

  private static List<Coordinate> choose(
      GaussianProcess.TargetKeys keys, Region region, LayerInputs inputs) {
    List<Integer> grid = keys.grid();
    Optional<GaussianProcess.FileKeys> file = file(keys);
    long rules = Stream.of(grid, keys.spacing(), keys.count()).filter(Objects::nonNull).count();
    if (rules > 1 || (grid != null && file.isPresent()) || (rules == 0 && file.isEmpty())) {
      throw new SettingException(
          "targets", "give one of 'grid', 'spacing', 'count' and 'file', or a file and a spacing");
    }
    if (file.isEmpty()) {
      Outline.refuseWithoutFile("targets.layer", keys.layer());
      Outline.refuseWithoutFile("targets.crs", keys.crs());
      Outline.refuseWithoutFile("targets.missing", keys.missing());
      Outline.refuseWithoutFile("targets.columns", keys.columns());
      Outline.refuseWithoutFile("targets.where", keys.where());
    }
    if (grid != null) {
      return grid(grid, region);
    }
    Double spacing = keys.spacing();
    Integer count = keys.count();
    if (file.isPresent()) {
      List<Coordinate> points =
          points(inputs.read("targets", file.get(), region.crs()), region, inputs);
      if (count != null) {
        return Spread.among(points, region, count, MOST);
      }
      return spacing == null ? points : Spread.thin(points, region, spacing);
    }
    if (spacing == null) {
      return Spread.over(region, Objects.requireNonNull(count), MOST);
    }
    requireFew(Math.round(region.area() / spacing / spacing));
    return region.lattice(spacing);
  }

  private static void requireFew(long count) {
    if (count > MOST) {
      throw new SettingException(
          "targets",
          ("this gives about %d targets, and the limit is %d; set a wider 'spacing', which is in"
                  + " metres where the coordinate system is known")
              .formatted(count, MOST));
    }
  }

  private static List<Coordinate> grid(List<Integer> size, Region region) {
    if (size.size() != 2) {
      throw new SettingException("targets.grid", "write it as [columns, rows]");
    }
    Envelope bounds = region.bounds();
    requireFew(Math.round(region.shape().getArea() / bounds.getArea() * size.get(0) * size.get(1)));
    List<Coordinate> points = new ArrayList<>();
    for (int row = 0; row < size.get(1); row++) {
      for (int column = 0; column < size.get(0); column++) {
        Coordinate point =
            new Coordinate(
                between(bounds.getMinX(), bounds.getMaxX(), column, size.get(0)),
                between(bounds.getMinY(), bounds.getMaxY(), row, size.get(1)));
        if (region.covers(point)) {
          points.add(point);
        }
      }
    }
    return points;
  }

  private static double between(double low, double high, int index, int count) {
    double share = count == 1 ? 0.5 : (double) index / (count - 1);
    return share == 1 ? high : low + share * (high - low);
  }

  private static List<Coordinate> points(Layer layer, Region region, LayerInputs inputs) {
    List<Coordinate> points = new ArrayList<>();
    for (Feature feature : layer.features()) {
      if (feature.geometry().getDimension() != 0 || feature.geometry().isEmpty()) {
        throw new InputException(feature.place() + ": a target must be a point; remove this one");
      }
      Collections.addAll(points, feature.geometry().getCoordinates());
    }
    long outside = points.stream().filter(point -> !region.covers(point)).count();
    if (outside > 0) {
      inputs.warn(
          "%s: %d of %d targets lie outside the region.%s"
              .formatted(
                  layer.path(),
                  outside,
                  points.size(),
                  outside == points.size() ? " Check that their coordinate system is right." : ""));
    }
    return points;
  }
}
