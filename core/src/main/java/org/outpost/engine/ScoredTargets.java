package org.outpost.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.constraint.TargetWeights;

/** A model's targets as they are scored: with their weights, and by samples where they are many. */
public final class ScoredTargets {
  private final Model model;
  private final TargetWeights weights;
  private final int size;
  private @Nullable TargetSampler sampler;

  /** A block scores at most so many, if the model can leave the others out. */
  public ScoredTargets(Model model, TargetWeights weights, int size) {
    this.model = model;
    this.weights = weights;
    this.size = size;
  }

  public TargetWeights weights() {
    return weights;
  }

  /** All the targets with their weights, or an even sample if there are more than so many. */
  public TargetSampler.Picked atMost(int most, Seed seed) {
    if (most < model.targets().size()) {
      return sampler().evenly(most, seed);
    }
    List<Double> given = weights.values();
    int[] all = IntStream.range(0, model.targets().size()).toArray();
    double[] each =
        Arrays.stream(all).mapToDouble(i -> given.isEmpty() ? 1 : given.get(i)).toArray();
    return new TargetSampler.Picked(all, model.targets(), each, all);
  }

  int size() {
    return size;
  }

  synchronized TargetSampler sampler() {
    if (sampler == null) {
      sampler = new TargetSampler(model.targets(), weights.values());
    }
    return sampler;
  }
}
