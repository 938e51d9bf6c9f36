package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Prior;

/** The distributions that a parameter can be given. */
final class Priors {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private Priors() {}

  record Forms(
      @Doc("Uniform between two ends") @Nullable List<Double> uniform,
      @Doc("Normal") @Nullable Normal normal,
      @Doc("Normal on the log scale") @Nullable LogNormal logNormal,
      @Doc("Gamma, with mean shape / rate") @Nullable Gamma gamma,
      @Doc("One over a gamma whose rate is this scale") @Nullable InverseGamma inverseGamma) {}

  record Normal(@Doc("The mean") double mean, @Doc("The standard deviation") @Positive double sd) {}

  record LogNormal(
      @Doc("The median") @Positive double median,
      @Doc("The standard deviation of the logarithm") @Positive double sigma) {}

  record Gamma(@Doc("The shape") @Positive double shape, @Doc("The rate") @Positive double rate) {}

  record InverseGamma(
      @Doc("The shape") @Positive double shape, @Doc("The scale") @Positive double scale) {}

  private record Distribution(double lower, double upper, ToDoubleFunction<RandomGenerator> sampler)
      implements Prior {
    @Override
    public double draw(RandomGenerator random) {
      return sampler.applyAsDouble(random);
    }
  }

  /** The prior for a number, or for one of the {@link Forms} after it has been checked. */
  static Prior of(JsonNode checked) {
    if (checked.isNumber()) {
      return Prior.fixed(checked.asDouble());
    }
    String form = checked.fieldNames().next();
    // A checked record lists its values in the order of its components.
    double[] values = checked.get(form).valueStream().mapToDouble(JsonNode::asDouble).toArray();
    double a = values[0];
    double b = values[1];
    return switch (form) {
      case "uniform" -> new Distribution(a, b, random -> a + (b - a) * random.nextDouble());
      case "normal" -> new Distribution(-INFINITY, INFINITY, random -> random.nextGaussian(a, b));
      case "log_normal" ->
          new Distribution(0, INFINITY, random -> a * Math.exp(b * random.nextGaussian()));
      case "gamma" -> new Distribution(0, INFINITY, random -> gamma(a, random) / b);
      case "inverse_gamma" -> new Distribution(0, INFINITY, random -> b / gamma(a, random));
      default -> throw new IllegalArgumentException("unchecked prior " + checked);
    };
  }

  /** Marsaglia and Tsang (2000). Commons Math would set up a whole distribution for each draw. */
  private static double gamma(double shape, RandomGenerator random) {
    if (shape < 1) {
      return gamma(shape + 1, random) * Math.exp(-random.nextExponential() / shape);
    }
    double d = shape - 1.0 / 3;
    while (true) {
      double z = random.nextGaussian();
      double root = 1 + z / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0 && -random.nextExponential() < z * z / 2 + d * (1 - v + Math.log(v))) {
        return d * v;
      }
    }
  }
}
