package org.outpost.geodata.raster;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.text.Names;

/** The covariates that come from rasters, at any point of a model. */
public final class RasterCovariates {
  private final Map<String, Raster> rasters = new LinkedHashMap<>();

  /**
   * Opens the rasters of those covariates that have one.
   *
   * @param wanted the covariates of the model's mean
   * @param crs the model's coordinate system
   */
  public RasterCovariates(
      @Nullable Map<String, RasterKeys> given, List<String> wanted, Crs crs, LayerInputs inputs) {
    for (Map.Entry<String, RasterKeys> entry :
        Objects.requireNonNullElse(given, Map.<String, RasterKeys>of()).entrySet()) {
      Optional<String> name = Names.find(wanted, entry.getKey());
      RasterKeys keys = entry.getValue();
      if (name.isEmpty()) {
        inputs.warn(
            "%s: this raster is not used. Name %s under 'mean.coefficients'."
                .formatted(keys.file(), Names.quote(entry.getKey())));
        continue;
      }
      String own = keys.crs();
      Raster raster =
          new Raster(
              name.get(),
              keys,
              own == null ? null : LayerInputs.crs("rasters." + entry.getKey(), own),
              crs);
      rasters.put(name.get(), raster);
      inputs.note(raster.note(name.get()));
    }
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
    return rasters.values().stream().flatMap(raster -> raster.doubt().stream()).distinct().toList();
  }
}
