package org.outpost.spatial;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Model;
import org.outpost.api.fit.Family;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Mean;
import org.outpost.api.gaussian.ParameterDraws;
import org.outpost.api.gaussian.TimeStart;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.raster.RasterKeys;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/**
 * A Gaussian process over a region: Σ = variance × kernel(distance / range), plus the nugget on the
 * diagonal. In time, the residuals follow e(t) = φ e(t − 1) + an innovation, which is N(0, Σ) after
 * a fresh start and N(0, (1 − φ²) Σ) after a stationary one.
 */
@AutoService(Model.Provider.class)
@Doc(
    "A Gaussian process over a box or a polygon, where sensors may stand anywhere. It predicts by"
        + " simple kriging. Distances are in metres where the coordinate system is known.")
@Cite(value = "Cressie (1993), Statistics for spatial data", doi = "10.1002/9781119115151")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class GaussianProcess implements Model.Provider<GaussianProcess.Settings> {

  /** The keys of {@code gaussian-process}. */
  public record Settings(
      @Doc(
              "Where sensors may stand: a box or a file of polygons; by default round the targets'"
                  + " file")
          @Nullable RegionKeys region,
      @Doc("Where predictions are wanted") @Default("{count: 150}") TargetKeys targets,
      @Doc("Points, polygons or a GeoTIFF with the mean's covariates; by default the targets' file")
          @Nullable FileKeys covariates,
      @Doc("The mean: a number, a prior, or linear in covariates, which may be x and y")
          @Default("{}")
          Mean mean,
      @Doc("How correlation falls with distance; linear is for streams only")
          @Default("exponential")
          Kernel kernel,
      @Doc("The distance at which correlation is 0.05, or 0 if spherical; give this or decay")
          @Positive
          @Nullable Prior range,
      @Doc("c in exp(-c h) or exp(-c h^2), in place of range") @Positive @Nullable Prior decay,
      @Doc("The variance of the correlated part; required unless parameter_draws has it") @Positive
          @Nullable Prior variance,
      @Doc("The variance of the uncorrelated part; 0 if left out") @Range(min = 0)
          @Nullable Prior nugget,
      @Doc("The nugget as a multiple of variance, in place of nugget") @Range(min = 0)
          @Nullable Prior nuggetRatio,
      @Doc("Readings that each sensor takes in one draw") @Default("1") @Range(min = 1, max = 1e6)
          int times,
      @Doc("The AR(1) coefficient between successive times; 0 if left out")
          @Range(min = -1, max = 1)
          @Nullable Prior autocorrelation,
      @Doc(TimeStart.DOC) @Nullable TimeStart start,
      @Doc("Joint draws of any of the parameters, in place of their priors")
          @Nullable ParameterDraws parameterDraws,
      @Doc(RasterKeys.DOC) @Nullable Map<String, RasterKeys> rasters) {}

  /** The keys of {@code region}. */
  public record RegionKeys(
      @Doc("xmin, ymin, xmax, ymax") @Nullable List<Double> box,
      @Doc("Polygons, with holes and parts: GeoJSON, GeoPackage, shapefile or WKT in a table")
          @Shorthand
          @Nullable Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The coordinate system, such as EPSG:28992, in place of the file's own")
          @Nullable String crs,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
      implements LayerInputs.Keys {}

  /** The keys of {@code targets}. */
  public record TargetKeys(
      @Doc("Columns and rows over the region's bounds, edges included") @Range(min = 1, max = 1e4)
          @Nullable List<Integer> grid,
      @Doc("The distance between targets; with a file, it thins the file's points") @Positive
          @Nullable Double spacing,
      @Doc("About this many targets, evenly spaced") @Range(min = 1, max = Targets.MOST)
          @Nullable Integer count,
      @Doc("A table or layer of points") @Shorthand @Nullable Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
      implements LayerInputs.Keys {}

  /** The keys of {@code covariates}. */
  public record FileKeys(
      @Doc("A table or layer; each site takes the values of the nearest feature") @Shorthand
          Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
      implements LayerInputs.Source {}

  @Override
  public String id() {
    return "gaussian-process";
  }

  @Override
  public Model create(Settings settings) {
    return new RegionModel(settings);
  }

  @Override
  public Family family(Settings settings) {
    return new ProcessFamily(settings);
  }
}
