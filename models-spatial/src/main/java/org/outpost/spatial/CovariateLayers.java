package org.outpost.spatial;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.raster.RasterCovariates;

/** Covariates anywhere: a coordinate, a raster's cell, or a column of the nearest feature. */
final class CovariateLayers {
  private static final Set<String> COORDINATES = Set.of("x", "y");
  private final List<String> names;
  private final RasterCovariates rasters;
  private final GeometryFactory factory = new GeometryFactory();
  private final Supplier<Optional<Layer>> source;
  private final STRtree index = new STRtree();

  /** Each column that has been asked for, by feature; empty if the layer lacks it. */
  private final Map<String, Optional<double[]>> columns = new ConcurrentHashMap<>();

  /** Gives x and y the same unit, which degrees of longitude and latitude do not have. */
  private final AffineTransformation toSquare;

  private @Nullable Layer layer;

  /**
   * Reads the layer, where the mean needs it.
   *
   * @param names the covariates of the mean
   * @param source opens the layer, if the experiment names one
   */
  CovariateLayers(
      List<String> names,
      Region region,
      RasterCovariates rasters,
      Supplier<Optional<Layer>> source) {
    this.rasters = rasters;
    this.source = source;
    Coordinate centre = region.bounds().centre();
    double[] unit = region.crs().metresPerUnit(centre.x, centre.y);
    this.names = names;
    this.toSquare = AffineTransformation.scaleInstance(unit[0] / unit[1], 1);
    beyondCoordinates(names).stream()
        .filter(name -> !rasters.has(name))
        .forEach(
            name ->
                columns.put(
                    name, Optional.of(column(layer().orElseThrow(() -> noSource(name)), name))));
  }

  /** The covariates that need a file. */
  static List<String> beyondCoordinates(List<String> names) {
    return names.stream().filter(name -> !COORDINATES.contains(name)).toList();
  }

  List<String> warnings() {
    return rasters.warnings();
  }

  /** Whether a column of the layer has been used. */
  boolean usesLayer() {
    return columns.values().stream().anyMatch(Optional::isPresent);
  }

  /** The covariates of the mean. */
  double[] at(Coordinate point) {
    double[] values = new double[names.size()];
    int feature = -1;
    for (int i = 0; i < values.length; i++) {
      double[] column = columns.getOrDefault(names.get(i), Optional.empty()).orElse(null);
      feature = column != null && feature < 0 ? nearest(point) : feature;
      values[i] = column != null ? column[feature] : find(names.get(i), point).orElseThrow();
    }
    return values;
  }

  /** Any covariate, be it in the mean or not. */
  OptionalDouble find(String name, Coordinate point) {
    if (COORDINATES.contains(name)) {
      return OptionalDouble.of(name.equals("x") ? point.x : point.y);
    }
    OptionalDouble cell = rasters.find(name, point.x, point.y);
    return cell.isPresent()
        ? cell
        : columns
            .computeIfAbsent(
                name,
                key ->
                    layer()
                        .filter(one -> one.findColumn(name).isPresent())
                        .map(one -> column(one, name)))
            .stream()
            .mapToDouble(column -> column[nearest(point)])
            .findFirst();
  }

  private synchronized Optional<Layer> layer() {
    if (layer == null) {
      layer = source.get().map(this::indexed).orElse(null);
    }
    return Optional.ofNullable(layer);
  }

  private Layer indexed(Layer read) {
    for (int i = 0; i < read.features().size(); i++) {
      Geometry geometry = toSquare.transform(read.features().get(i).geometry());
      geometry.setUserData(i);
      index.insert(geometry.getEnvelopeInternal(), geometry);
    }
    if (index.isEmpty()) {
      throw new InputException(
          read.path() + ": it has no feature with a place; add some, to take covariates from");
    }
    index.build();
    return read;
  }

  private int nearest(Coordinate coordinate) {
    Point point = factory.createPoint(toSquare.transform(coordinate, new Coordinate()));
    Object found =
        index.nearestNeighbour(
            point.getEnvelopeInternal(),
            point,
            (a, b) -> ((Geometry) a.getItem()).distance((Geometry) b.getItem()));
    return (Integer) ((Geometry) found).getUserData();
  }

  private static double[] column(Layer layer, String name) {
    return layer.features().stream()
        .mapToDouble(feature -> feature.geometry().isEmpty() ? 0 : layer.number(feature, name))
        .toArray();
  }

  private static SettingException noSource(String name) {
    return new SettingException(
        "mean.coefficients." + name,
        "nothing gives this covariate; add 'covariates: {file: ...}' with a column '" + name + "'");
  }
}
