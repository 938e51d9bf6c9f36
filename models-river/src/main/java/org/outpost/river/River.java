package org.outpost.river;

import com.google.auto.service.AutoService;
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
import org.outpost.geodata.raster.RasterKeys;
import org.outpost.river.site.SiteKeys;
import org.outpost.river.source.NetworkKeys;

/**
 * A Gaussian model on a river network, with the covariance w C_up + C_down + C_euclidean + nugget.
 * For flow-connected sites w = √(smaller / larger additive function value); otherwise w = 0. In
 * time, the residuals follow e(t) = φ e(t − 1) + an innovation, which is N(0, Σ) after a fresh
 * start and N(0, (1 − φ²) Σ) after a stationary one.
 */
@AutoService(Model.Provider.class)
@Doc(
    "A stream-network model with tail-up, tail-down and Euclidean covariance, on a .ssn folder,"
        + " plain lines or a generated river. It predicts by simple kriging. Distances are in"
        + " metres where the coordinate system is known.")
@Cite(
    value =
        "Ver Hoef and Peterson (2010), A moving average approach for spatial statistical models of"
            + " stream networks",
    doi = "10.1198/jasa.2009.ap08248")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class River implements Model.Provider<River.Settings> {

  /** The keys of {@code river}. */
  public record Settings(
      @Doc("The streams: a file, or a generated network") NetworkKeys network,
      @Doc("Where predictions are wanted") @Default("{count: 150}") SiteKeys targets,
      @Doc("Where sensors may stand") @Default("{count: 1000}") SiteKeys candidates,
      @Doc("The mean: a number, a prior, or linear in columns of the sites or their edges")
          @Default("{}")
          Mean mean,
      @Doc("Covariance between sites that water flows between") @Nullable PartKeys tailUp,
      @Doc("Covariance along the streams, also between branches") @Nullable PartKeys tailDown,
      @Doc("Covariance by straight distance, also between rivers") @Nullable PartKeys euclidean,
      @Doc("The variance of the uncorrelated part; 0 if left out") @Range(min = 0)
          @Nullable Prior nugget,
      @Doc("Readings that each sensor takes in one draw") @Default("1") @Range(min = 1, max = 1e6)
          int times,
      @Doc("The AR(1) coefficient between successive times; 0 if left out")
          @Range(min = -1, max = 1)
          @Nullable Prior autocorrelation,
      @Doc(TimeStart.DOC) @Nullable TimeStart start,
      @Doc("Joint draws of any of the parameters, in place of their priors")
          @Nullable ParameterDraws parameterDraws,
      @Doc(RasterKeys.DOC) @Nullable Map<String, RasterKeys> rasters) {}

  /** The keys of {@code tail_up}, {@code tail_down} and {@code euclidean}. */
  public record PartKeys(
      @Doc("How correlation falls with distance; tail_down has no gaussian, euclidean no linear")
          @Default("exponential")
          Kernel kernel,
      @Doc("The part's variance; required unless parameter_draws has it") @Range(min = 0)
          @Nullable Prior variance,
      @Doc(
              "The distance at which correlation is 0.05, or 0 if spherical or linear; three times"
                  + " SSN2's exponential range")
          @Positive
          @Nullable Prior range,
      @Doc("c in exp(-c h) or exp(-c h^2), in place of range") @Positive @Nullable Prior decay) {}

  @Override
  public String id() {
    return "river";
  }

  @Override
  public Model create(Settings settings) {
    return new RiverModel(settings);
  }

  @Override
  public Family family(Settings settings) {
    return new RiverFamily(settings);
  }
}
