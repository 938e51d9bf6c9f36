package org.outpost.spatial;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.model.Block;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Extent;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.raster.RasterCovariates;
import org.outpost.geodata.raster.RasterKeys;
import org.outpost.geodata.text.Names;

/** A Gaussian process with its region and targets. */
final class RegionModel implements GaussianModel {
  private final ProcessParameters process;
  private final Region region;
  private final CovariateLayers covariates;
  private final RegionDomain domain;
  private final List<Site> targets;
  private final LayerInputs inputs = new LayerInputs();

  /** The file of covariates, if the mean has no use for it. */
  private final Optional<Path> spare;

  private final int times;

  RegionModel(GaussianProcess.Settings settings) {
    process = new ProcessParameters(settings);
    times = settings.times();
    region = Outline.read(settings, inputs);
    covariates = covariates(settings, process.covariates(), region, inputs);
    domain = new RegionDomain(region, covariates, settings.region() != null);
    targets =
        Targets.read(settings.targets(), region, inputs).stream()
            .map(point -> domain.site(point, Optional.empty()))
            .toList();
    spare =
        Optional.ofNullable(settings.covariates())
            .filter(keys -> withoutRasters(settings, process.covariates()).isEmpty())
            .map(GaussianProcess.FileKeys::file);
  }

  static CovariateLayers covariates(
      GaussianProcess.Settings settings, List<String> names, Region region, LayerInputs inputs) {
    Optional<GaussianProcess.FileKeys> named = Optional.ofNullable(settings.covariates());
    Optional<GaussianProcess.FileKeys> given =
        named.filter(keys -> !RasterCovariates.isRaster(keys.file()));
    Map<String, RasterKeys> rasters =
        new LinkedHashMap<>(Objects.requireNonNullElse(settings.rasters(), Map.of()));
    List<String> rest = withoutRasters(settings, names);
    named
        .filter(keys -> given.isEmpty())
        .ifPresent(
            keys -> rest.forEach(name -> rasters.put(name, band(keys, name, rest.size() == 1))));

    return new CovariateLayers(
        names,
        region,
        new RasterCovariates(rasters, names, region.crs(), inputs),
        () ->
            given
                .map(file -> covariateLayer(file, region, inputs))
                .or(
                    () ->
                        Targets.file(settings.targets())
                            .map(file -> inputs.read("targets", file, region.crs()))));
  }

  private static List<String> withoutRasters(
      GaussianProcess.Settings settings, List<String> names) {
    Set<String> rasters =
        Objects.requireNonNullElse(settings.rasters(), Map.<String, RasterKeys>of()).keySet();
    return CovariateLayers.beyondCoordinates(names).stream()
        .filter(name -> Names.find(rasters, name).isEmpty())
        .toList();
  }

  /**
   * The bands of a raster are its columns. One that has a single band serves a single covariate.
   */
  private static RasterKeys band(GaussianProcess.FileKeys keys, String name, boolean alone) {
    String band = Objects.requireNonNullElse(keys.columns(), Map.<String, String>of()).get(name);
    return new RasterKeys(
        keys.file(), band != null || alone ? band : name, keys.crs(), keys.missing());
  }

  private static Layer covariateLayer(
      GaussianProcess.FileKeys file, Region region, LayerInputs inputs) {
    Layer layer = inputs.read("covariates", file, region.crs());
    if (!Extent.of(layer).intersects(region.bounds())) {
      inputs.warn(
          layer.path()
              + ": all its features lie outside the region. Check that their coordinate system is"
              + " right.");
    }
    return layer;
  }

  @Override
  public void check(Setup setup) {
    if (setup.redrawsVariance() && !process.scalesWithVariance()) {
      throw new SettingException(
          "nugget",
          "with 'training.parameters: redrawn' the nugget must follow the variance; give"
              + " 'nugget_ratio' instead");
    }
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public List<Site> targets() {
    return targets;
  }

  @Override
  public int times() {
    return times;
  }

  @Override
  public Moments moments(Block block) {
    return process.in(block);
  }

  @Override
  public Map<String, Object> describe() {
    Envelope box = region.bounds();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("parts", region.shape().getNumGeometries());
    facts.put("area", region.area());
    facts.put("bounds", List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    facts.put("crs", region.crs().name());
    return Map.of("region", facts);
  }

  @Override
  public List<String> notes() {
    return Stream.concat(inputs.notes().stream(), process.notes().stream()).toList();
  }

  @Override
  public List<String> warnings() {
    List<String> unused =
        spare
            .filter(file -> !covariates.usesLayer())
            .map(
                file ->
                    file + ": this file is not used. Name its columns under 'mean.coefficients'.")
            .stream()
            .toList();
    return Stream.of(inputs.warnings(), unused, process.warnings(), covariates.warnings())
        .flatMap(List::stream)
        .toList();
  }
}
