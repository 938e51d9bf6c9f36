package org.outpost.engine;

import org.jspecify.annotations.Nullable;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;

/** Makes each block's truth: at all the targets, or at a fresh sample of them. */
final class Fields {
  /** Without the targets' own covariance, a target costs so little that more can be scored. */
  private static final int SMOOTH_FACTOR = 4;

  private final Model model;
  private final Setup setup;
  private final double[] weights;
  private final @Nullable TargetSampler sampler;
  private final int size;

  /** Whether the errors are reported, and so are corrected for the sampling. */
  private final boolean corrected;

  /** Whether they are for a search, which also counts the sensors' own gaps. */
  private final boolean searched;

  private Fields(Model model, Pipeline steps, int size, boolean corrected, boolean searched) {
    this.searched = searched;
    boolean sampled =
        size < model.targets().size() && model.forTargets(model.targets()).isPresent();
    this.model = model;
    this.setup = steps.setup();
    this.weights =
        steps.scored().weights().values().stream().mapToDouble(Double::doubleValue).toArray();
    this.sampler = sampled ? steps.scored().sampler() : null;
    this.size = size;
    this.corrected = corrected;
  }

  /** Fields whose errors are reported. */
  static Fields reported(Pipeline steps) {
    return new Fields(steps.model(), steps, steps.scored().size(), true, false);
  }

  /** Fields on which designs are only compared, so that a bias which they share does no harm. */
  static Fields compared(Pipeline steps) {
    return new Fields(steps.model(), steps, steps.scored().size(), false, true);
  }

  /** The same without simulated targets, if the model can do that. */
  static Fields smooth(Pipeline steps) {
    return steps
        .model()
        .smoothed()
        .filter(model -> !steps.utility().gathers())
        .map(model -> new Fields(model, steps, SMOOTH_FACTOR * steps.scored().size(), false, true))
        .orElseGet(() -> compared(steps));
  }

  /** Fields at every target, however many. */
  static Fields all(Pipeline steps) {
    return new Fields(steps.model(), steps, Integer.MAX_VALUE, false, false);
  }

  /** The field at one sample of the targets. */
  static Field at(Model model, TargetSampler.Picked picked, Block block) {
    return model
        .forTargets(picked.sites())
        .orElseThrow()
        .simulate(block)
        .weighted(picked.weights());
  }

  Field simulate(Block block) {
    if (sampler == null) {
      Field plain = model.simulate(block);
      Field field = weights.length == 0 ? plain : plain.weighted(weights);
      return searched ? sites -> withGaps(field.observe(sites)) : field;
    }
    TargetSampler.Picked picked =
        corrected ? sampler.inPairs(size, block.seed()) : sampler.evenly(size, block.seed());
    Field field = at(model, picked, block);
    return sites -> {
      Observation sample = field.observe(sites);
      return corrected ? new SampledObservation(sample, picked.picks()) : sample;
    };
  }

  private static Observation withGaps(Observation plain) {
    return plain.withGaps().orElse(plain);
  }

  /** Roughly the memory that a field of this many draws holds. */
  long bytes(int draws) {
    if (sampler == null) {
      return model.fieldBytes(setup, draws);
    }
    Model sample = model.forTargets(model.targets().subList(0, size)).orElseThrow();
    // The correction holds the targets' values and their predictions.
    return (corrected ? 3 : 1) * sample.fieldBytes(setup, draws);
  }
}
