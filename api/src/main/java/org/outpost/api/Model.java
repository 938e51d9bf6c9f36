package org.outpost.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.fit.Family;
import org.outpost.api.model.Block;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Outlook;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * Says where sensors may stand, simulates sensors and targets, and predicts. Never sees anomalies.
 */
public interface Model extends Step {
  /** Where a sensor may stand. */
  Domain domain();

  /** The places where predictions are wanted; at least one. */
  List<Site> targets();

  /** The number of readings that each sensor takes in one draw. */
  default int times() {
    return 1;
  }

  /**
   * Draws one block's parameters and its true values at the targets. Equal blocks give equal
   * fields.
   */
  Field simulate(Block block);

  /**
   * Roughly the memory that a field of this many draws holds once a design has observed it. The
   * engine keeps fields for reuse while they fit in its budget.
   */
  default long fieldBytes(Setup setup, int draws) {
    return (long) Double.BYTES * draws * times() * (targets().size() + 2L * setup.sensors());
  }

  /**
   * The error in closed form, if the model has one, with no sensor yet. A search then starts from
   * the classical design, and simulates only promising moves.
   *
   * @param sites the places that sensors will come to
   * @param weights how much each target counts, with a mean of 1
   * @param priorPoints the most values of the parameters that may stand for the prior
   * @since 0.2
   */
  default Optional<ExpectedError> expectedError(
      Setup setup, List<Site> sites, double[] weights, int priorPoints) {
    return Optional.empty();
  }

  /**
   * This model with only some of its targets, if that makes it cheaper. The engine then scores a
   * fresh sample of the targets in each block, where they are many.
   *
   * @param some one or more of the {@link #targets}, in their order
   * @since 0.2
   */
  default Optional<Model> forTargets(List<Site> some) {
    return Optional.empty();
  }

  /**
   * This model for a search, if it can give {@link Observation#meanSquaredErrors} without
   * simulating the targets. The errors may be approximate, as they are never reported. {@link
   * Observation#targets} is not asked for.
   *
   * @since 0.2
   */
  default Optional<Model> smoothed() {
    return Optional.empty();
  }

  /**
   * How to predict later real readings, if the model has learnt from earlier ones.
   *
   * @since 0.2
   */
  default Optional<Outlook> outlook() {
    return Optional.empty();
  }

  /**
   * The law of the values at some sensors with a block's parameters, for utilities that are about
   * those parameters. The model must take each of them through {@link Block#parameter}.
   *
   * @since 0.2
   */
  default Optional<SensorLaw> law(Block block, List<Site> sites) {
    return Optional.empty();
  }

  /** Facts about the inputs for {@code outpost check}: numbers, text, lists and maps of these. */
  default Map<String, Object> describe() {
    return Map.of();
  }

  /**
   * How the inputs were read: which columns became what, and what was left out; a sentence each.
   *
   * @since 0.2
   */
  default List<String> notes() {
    return List.of();
  }

  /** What the user should know about the inputs, such as repairs made to them; a sentence each. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * The places that the warnings speak of, in the domain's coordinates. Their attributes say what
   * happened there. {@code outpost check} writes them as GeoJSON.
   */
  default List<Site> troubleSpots() {
    return List.of();
  }

  /** Makes a model from the experiment's {@code model} key. */
  interface Provider<S extends Record> extends Plugin<S, Model> {
    /**
     * The model with its parameters left open, for {@code outpost fit}. The settings may lack every
     * prior.
     *
     * @throws SettingException if the model cannot be fitted, as by default
     */
    default Family family(S settings) {
      throw new SettingException(
          "type",
          "the model '%s' does not offer fitting. Estimate it elsewhere, and give the result as its priors."
              .formatted(id()));
    }
  }
}
