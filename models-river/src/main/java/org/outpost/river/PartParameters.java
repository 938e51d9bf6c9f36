package org.outpost.river;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Parameter;
import org.outpost.api.gaussian.Parameters;
import org.outpost.api.gaussian.Parameters.Support;
import org.outpost.api.model.Block;
import org.outpost.api.settings.SettingException;
import org.outpost.river.kernel.Part;

/**
 * The parameters of one term of the covariance.
 *
 * @param scale the range or, if {@code decays}, the decay
 */
record PartParameters(Kernel kernel, Parameter variance, Parameter scale, boolean decays) {
  /** The term under this key, if the settings or the table of draws speak of it. */
  static Optional<PartParameters> find(
      String key, River.@Nullable PartKeys given, Parameters parameters) {
    River.PartKeys keys =
        Objects.requireNonNullElse(given, new River.PartKeys(Kernel.EXPONENTIAL, null, null, null));
    Optional<Parameter> variance =
        parameters.find(key + ".variance", keys.variance(), Support.NOT_NEGATIVE);
    Optional<Parameter> range = parameters.find(key + ".range", keys.range(), Support.POSITIVE);
    Optional<Parameter> decay = parameters.find(key + ".decay", keys.decay(), Support.POSITIVE);
    if (given == null && variance.isEmpty() && range.isEmpty() && decay.isEmpty()) {
      return Optional.empty();
    }
    if (range.isPresent() && decay.isPresent()) {
      throw new SettingException(key + ".decay", "give either 'range' or 'decay', not both");
    }
    if (decay.isPresent()
        && (keys.kernel() == Kernel.SPHERICAL || keys.kernel() == Kernel.LINEAR)) {
      throw new SettingException(key + ".decay", "this kernel has no decay; give 'range'");
    }
    return Optional.of(
        new PartParameters(
            keys.kernel(),
            parameters.require(key + ".variance", keys.variance(), Support.NOT_NEGATIVE),
            decay.orElseGet(
                () -> parameters.require(key + ".range", keys.range(), Support.POSITIVE)),
            decay.isPresent()));
  }

  Part in(Block block) {
    double range = scale.in(block);
    if (decays) {
      range = kernel == Kernel.GAUSSIAN ? Math.sqrt(3 / range) : 3 / range;
    }
    return new Part(kernel, variance.in(block), range);
  }
}
