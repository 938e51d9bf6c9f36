package org.outpost.river;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.gaussian.Parameter;
import org.outpost.api.gaussian.Parameters;
import org.outpost.api.gaussian.Parameters.Support;
import org.outpost.api.gaussian.TimeStart;
import org.outpost.api.gaussian.Trend;
import org.outpost.api.model.Block;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;
import org.outpost.river.kernel.Part;
import org.outpost.river.kernel.StreamCovariance;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.site.SiteCovariates;

/** The model's parameters, and the moments that they give in each block. */
final class RiverParameters {
  private final Trend trend;
  private final SiteCovariates covariates;
  private final Optional<PartParameters> tailUp;
  private final Optional<PartParameters> tailDown;
  private final Optional<PartParameters> euclidean;
  private final Optional<Parameter> nugget;
  private final Parameter autocorrelation;
  private final TimeStart start;
  private final List<String> notes;
  private final List<String> warnings;

  private record RiverMoments(
      ToDoubleFunction<double[]> trend,
      SiteCovariates covariates,
      StreamCovariance parts,
      double nugget,
      double autocorrelation,
      TimeStart start)
      implements Moments {
    @Override
    public double mean(Site site) {
      return trend.applyAsDouble(covariates.at((RiverSite) site));
    }

    @Override
    public double covariance(Site a, Site b) {
      return parts.between((RiverSite) a, (RiverSite) b);
    }
  }

  RiverParameters(River.Settings settings) {
    Parameters parameters = new Parameters(settings.parameterDraws());
    trend = new Trend(settings.mean(), parameters);
    covariates = new SiteCovariates(trend.covariates());
    tailUp = PartParameters.find("tail_up", settings.tailUp(), parameters);
    tailDown = PartParameters.find("tail_down", settings.tailDown(), parameters);
    euclidean = PartParameters.find("euclidean", settings.euclidean(), parameters);
    nugget = parameters.find("nugget", settings.nugget(), Support.NOT_NEGATIVE);
    autocorrelation =
        parameters.orZero("autocorrelation", settings.autocorrelation(), Support.CORRELATION);
    parameters.finish();
    start = Objects.requireNonNullElse(settings.start(), TimeStart.FRESH);
    notes = parameters.notes();
    List<String> start =
        settings.start() == null
            ? TimeStart.warningsIfLeftOut(autocorrelation, settings.times())
            : List.of();
    warnings = Stream.concat(parameters.warnings().stream(), start.stream()).toList();
    if (tailUp.isEmpty() && tailDown.isEmpty() && euclidean.isEmpty() && nugget.isEmpty()) {
      throw new SettingException(
          "",
          "the model has no covariance; give 'tail_up', 'tail_down' or 'euclidean', such as"
              + " tail_up: {variance: 1, range: 20000}");
    }
    if (tailDown.filter(part -> part.kernel() == Kernel.GAUSSIAN).isPresent()) {
      throw new SettingException(
          "tail_down.kernel",
          "gaussian is no valid covariance between branches; use exponential, spherical or linear");
    }
    if (euclidean.filter(part -> part.kernel() == Kernel.LINEAR).isPresent()) {
      throw new SettingException(
          "euclidean.kernel",
          "linear is no valid covariance in the plane; use spherical, which is close");
    }
  }

  SiteCovariates covariates() {
    return covariates;
  }

  List<String> notes() {
    return notes;
  }

  List<String> warnings() {
    return warnings;
  }

  Moments in(Block block, Network network) {
    return new RiverMoments(
        trend.in(block),
        covariates,
        new StreamCovariance(network, in(block, tailUp), in(block, tailDown), in(block, euclidean)),
        nugget.map(parameter -> parameter.in(block)).orElse(0.0),
        autocorrelation.in(block),
        start);
  }

  private static Part in(Block block, Optional<PartParameters> part) {
    return part.map(parameters -> parameters.in(block)).orElse(Part.ABSENT);
  }
}
