package org.outpost.geodata.raster;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.text.Names;

/** The covariates that come from rasters, at any point of a model. */
public final class RasterCovariates {
  private final Map<String, RasterKeys> given;
  private final Crs crs;
  private final LayerInputs inputs;

  /** Those of the model's mean, by the names that it gives them. */
  private final Map<String, Raster> rasters = new LinkedHashMap<>();

  /** All that have been asked for, by their keys. */
  private final Map<String, Raster> opened = new ConcurrentSkipListMap<>();

  /**
   * Opens the rasters of those covariates that have one.
   *
   * @param wanted the covariates of the model's mean
   * @param crs the model's coordinate system
   */
  public RasterCovariates(
      @Nullable Map<String, RasterKeys> given, List<String> wanted, Crs crs, LayerInputs inputs) {
    this.given = Objects.requireNonNullElse(given, Map.of());
    this.crs = crs;
    this.inputs = inputs;
    this.given
        .keySet()
        .forEach(
            key -> Names.find(wanted, key).ifPresent(name -> rasters.put(name, open(key, name))));
  }

  /** The value at a point of any covariate that has a raster, be it in the mean or not. */
  public OptionalDouble find(String name, double x, double y) {
    return Names.find(given.keySet(), name).stream()
        .mapToDouble(key -> open(key, name).at(x, y))
        .findFirst();
  }

  /** Whether a file is named as a TIFF. */
  public static boolean isRaster(Path file) {
    return file.toString().matches("(?is).*\\.(geo|g)?tiff?");
  }

  /** Whether a raster gives this covariate. */
  public boolean has(String name) {
    return rasters.containsKey(name);
  }

  /** The value of each at a point. */
  public Map<String, Double> at(double x, double y) {
    if (rasters.isEmpty()) {
      return Map.of();
    }
    Map<String, Double> values = new HashMap<>();
    rasters.forEach((name, raster) -> values.put(name, raster.at(x, y)));
    return values;
  }

  /** What the user should know of the points that have been asked for. */
  public List<String> warnings() {
    return given.entrySet().stream()
        .flatMap(
            entry ->
                opened.containsKey(entry.getKey())
                    ? opened.get(entry.getKey()).doubt().stream()
                    : Stream.of(
                        "%s: this raster is not used. Name %s under 'mean.coefficients'."
                            .formatted(entry.getValue().file(), Names.quote(entry.getKey()))))
        .distinct()
        .toList();
  }

  private synchronized Raster open(String key, String name) {
    return opened.computeIfAbsent(
        key,
        absent -> {
          RasterKeys keys = Objects.requireNonNull(given.get(key));
          String own = keys.crs();
          Raster raster =
              new Raster(
                  name, keys, own == null ? null : LayerInputs.crs("rasters." + key, own), crs);
          inputs.note(raster.note(name));
          return raster;
        });
  }
}
