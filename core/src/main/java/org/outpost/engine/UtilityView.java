package org.outpost.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Observation;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.score.Metric;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.space.Site;

/** What a utility may see of one design's block. A step that has not run has left null. */
@SuppressWarnings("ArrayRecordComponent") // It is read at once, and never compared.
record UtilityView(
    Pipeline steps,
    Block block,
    List<Site> sites,
    Observation seen,
    @Nullable BlockReadings faulty,
    List<BitSet> faults,
    @Nullable BlockFlags flagged,
    double @Nullable [][] cleaned)
    implements ScoredBlock {
  @Override
  public int draws() {
    return block.draws();
  }

  @Override
  public int times() {
    return block.setup().times();
  }

  @Override
  public BlockReadings targets() {
    return seen.targets();
  }

  @Override
  public double weight(int target) {
    List<Double> weights = steps.scored().weights().values();
    return weights.isEmpty() ? 1 : weights.get(target);
  }

  @Override
  public double[][] predictions() {
    return seen.predictor().predict(need(cleaned, "predictions", Metric.RMSE));
  }

  @Override
  public BlockReadings truth() {
    return seen.readings();
  }

  @Override
  public BlockReadings readings() {
    return need(faulty, "readings", Metric.ANOMALY_SHARE);
  }

  @Override
  public BitSet anomalous(int sensor) {
    return faults.get(Objects.checkIndex(sensor, readings().sensors()));
  }

  @Override
  public BlockFlags flags() {
    return need(flagged, "flags", Metric.SPECIFICITY);
  }

  @Override
  public Map<String, Double> parameters() {
    return prior(block.seed());
  }

  @Override
  public Map<String, Double> prior(Seed seed) {
    Map<String, Double> drawn = new TreeMap<>();
    steps
        .model()
        .law(
            new Block(
                block.setup(), 1, seed, (key, value) -> drawn.computeIfAbsent(key, any -> value)),
            sites);
    return drawn;
  }

  @Override
  public Optional<SensorLaw> law(Map<String, Double> changed) {
    return steps
        .model()
        .law(new Block(block.setup(), block.draws(), block.seed(), changed::getOrDefault), sites);
  }

  private static <T> T need(@Nullable T part, String name, Metric metric) {
    if (part == null) {
      throw new IllegalStateException(
          "it reads the " + name + ", so its metrics() must name " + metric + " or the like");
    }
    return part;
  }
}
