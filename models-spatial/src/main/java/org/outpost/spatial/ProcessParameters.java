package org.outpost.spatial;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.gaussian.Parameter;
import org.outpost.api.gaussian.Parameters;
import org.outpost.api.gaussian.Parameters.Support;
import org.outpost.api.gaussian.TimeStart;
import org.outpost.api.gaussian.Trend;
import org.outpost.api.model.Block;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;

/** The process's parameters, and the moments that they give in each block. */
final class ProcessParameters {
  private final Kernel kernel;
  private final Trend trend;
  private final Parameter variance;
  private final Either scale;
  private final Either nugget;
  private final Parameter autocorrelation;
  private final TimeStart start;
  private final List<String> notes;
  private final List<String> warnings;

  /** A parameter that can be given under either of two keys. */
  private record Either(Parameter parameter, boolean underSecondKey) {}

  ProcessParameters(GaussianProcess.Settings settings) {
    Parameters parameters = new Parameters(settings.parameterDraws());
    kernel = settings.kernel();
    trend = new Trend(settings.mean(), parameters);
    variance = parameters.require("variance", settings.variance(), Support.POSITIVE);
    scale =
        either(parameters, "range", settings.range(), "decay", settings.decay(), Support.POSITIVE);
    nugget =
        either(
            parameters,
            "nugget",
            settings.nugget(),
            "nugget_ratio",
            settings.nuggetRatio(),
            Support.NOT_NEGATIVE);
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
    if (kernel == Kernel.LINEAR) {
      throw new SettingException(
          "kernel", "linear is no valid covariance in the plane; use spherical, which is close");
    }
    if (kernel == Kernel.SPHERICAL && scale.underSecondKey()) {
      throw new SettingException("decay", "the spherical kernel has no decay; give 'range'");
    }
  }

  List<String> covariates() {
    return trend.covariates();
  }

  /** Whether the whole covariance is a multiple of the variance, so that kriging ignores it. */
  boolean scalesWithVariance() {
    return nugget.underSecondKey();
  }

  List<String> notes() {
    return notes;
  }

  List<String> warnings() {
    return warnings;
  }

  Moments in(Block block) {
    double sill = variance.in(block);
    double range = range(scale.parameter().in(block));
    double noise = nugget.parameter().in(block) * (nugget.underSecondKey() ? sill : 1);
    double phi = autocorrelation.in(block);
    ToDoubleFunction<double[]> mean = trend.in(block);
    return new Moments() {
      @Override
      public double mean(Site site) {
        return mean.applyAsDouble(((RegionSite) site).covariates());
      }

      @Override
      public double covariance(Site a, Site b) {
        return sill * kernel.correlation(RegionSite.distance(a, b) / range);
      }

      @Override
      public double nugget() {
        return noise;
      }

      @Override
      public double autocorrelation() {
        return phi;
      }

      @Override
      public TimeStart start() {
        return start;
      }

      @Override
      public double drawScale(RandomGenerator random) {
        return Math.sqrt(variance.draw(random) / sill);
      }
    };
  }

  private double range(double given) {
    if (!scale.underSecondKey()) {
      return given;
    }
    return kernel == Kernel.GAUSSIAN ? Math.sqrt(3 / given) : 3 / given;
  }

  /** With neither key, a parameter that may be zero is zero, and any other is missing. */
  private static Either either(
      Parameters parameters,
      String firstKey,
      @Nullable Prior firstPrior,
      String secondKey,
      @Nullable Prior secondPrior,
      Support support) {
    Optional<Parameter> first = parameters.find(firstKey, firstPrior, support);
    Optional<Parameter> second = parameters.find(secondKey, secondPrior, support);
    if (first.isPresent() && second.isPresent()) {
      throw new SettingException(
          secondKey, "give either '%s' or '%s', not both".formatted(firstKey, secondKey));
    }
    if (first.isPresent() || (second.isEmpty() && support == Support.POSITIVE)) {
      return new Either(parameters.require(firstKey, firstPrior, support), false);
    }
    return new Either(parameters.orZero(secondKey, secondPrior, support), true);
  }
}
