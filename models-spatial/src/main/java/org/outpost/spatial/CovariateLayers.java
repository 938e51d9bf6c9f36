package org.outpost.spatial;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.raster.RasterCovariates;

/**
 * The mean's covariates anywhere: a coordinate, a raster's cell, or a column of the nearest
 * feature.
 */
final class CovariateLayers {
  private static final Set<String> COORDINATES = Set.of("x", "y");

  private final List<String> names;
  private final RasterCovariates rasters;
  private final GeometryFactory factory = new GeometryFactory();
  private final STRtree index = new STRtree();

  /** Gives x and y the same unit, which degrees of longitude and latitude do not have. */
  private final AffineTransformation toSquare;

  /**
   * Indexes the layer, where a covariate needs it.
   *
   * @param source opens the layer, if the experiment names one
   */
  CovariateLayers(
      List<String> names,
      Region region,
      RasterCovariates rasters,
      Supplier<Optional<Layer>> source) {
    this.rasters = rasters;
    Coordinate centre = region.bounds().centre();
    double[] unit = region.crs().metresPerUnit(centre.x, centre.y);
    this.names = names;
    this.toSquare = AffineTransformation.scaleInstance(unit[0] / unit[1], 1);
    List<String> columns =
        beyondCoordinates(names).stream().filter(name -> !rasters.has(name)).toList();
    if (!columns.isEmpty()) {
      Layer layer = source.get().orElseThrow(() -> noSource(columns.get(0)));
      for (Feature feature : layer.features()) {
        if (!feature.geometry().isEmpty()) {
          Geometry geometry = toSquare.transform(feature.geometry());
          geometry.setUserData(values(layer, feature));
          index.insert(geometry.getEnvelopeInternal(), geometry);
        }
      }
      if (index.isEmpty()) {
        throw new InputException(
            layer.path() + ": it has no feature with a place; add some, to take covariates from");
      }
    }
    index.build();
  }

  /** The covariates that need a file. */
  static List<String> beyondCoordinates(List<String> names) {
    return names.stream().filter(name -> !COORDINATES.contains(name)).toList();
  }

  List<String> warnings() {
    return rasters.warnings();
  }

  double[] at(Coordinate point) {
    double[] values = index.isEmpty() ? new double[names.size()] : nearest(point).clone();
    rasters.at(point.x, point.y).forEach((name, value) -> values[names.indexOf(name)] = value);
    for (int i = 0; i < values.length; i++) {
      if (COORDINATES.contains(names.get(i))) {
        values[i] = names.get(i).equals("x") ? point.x : point.y;
      }
    }
    return values;
  }

  private double[] nearest(Coordinate coordinate) {
    Point point = factory.createPoint(toSquare.transform(coordinate, new Coordinate()));
    Object found =
        index.nearestNeighbour(
            point.getEnvelopeInternal(),
            point,
            (a, b) -> ((Geometry) a.getItem()).distance((Geometry) b.getItem()));
    return (double[]) ((Geometry) found).getUserData();
  }

  private double[] values(Layer layer, Feature feature) {
    return names.stream()
        .mapToDouble(
            name ->
                COORDINATES.contains(name) || rasters.has(name) ? 0 : layer.number(feature, name))
        .toArray();
  }

  private static SettingException noSource(String name) {
    return new SettingException(
        "mean.coefficients." + name,
        "nothing gives this covariate; add 'covariates: {file: ...}' with a column '" + name + "'");
  }
}
