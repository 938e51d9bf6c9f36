package org.outpost.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.Utility;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.search.Estimate;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;

/** One design's tallies in each block of a sample. */
public final class Scores {
  private final Tally[] blocks;
  private final Tally total;

  /** Pools the tallies of two or more blocks. */
  public Scores(Tally[] blocks) {
    this.blocks = blocks;
    Tally sum = blocks[0];
    for (int block = 1; block < blocks.length; block++) {
      sum = sum.plus(1, blocks[block]);
    }
    this.total = sum;
  }

  /** The detection metrics of some independent counts. */
  public static Scores of(List<Confusion> counts) {
    return new Scores(counts.stream().map(Tally::of).toArray(Tally[]::new));
  }

  /** The number of blocks. */
  public int blocks() {
    return blocks.length;
  }

  /** The scores of the first so many blocks, two or more. */
  public Scores first(int count) {
    return new Scores(Arrays.copyOf(blocks, count));
  }

  /** The draws in all the blocks. */
  public int draws() {
    return total.draws();
  }

  /** The scores pooled over all blocks. */
  public Outcome outcome() {
    return total;
  }

  /** A metric with its error; empty if it is undefined, or would be without one of the blocks. */
  public Optional<Estimate> estimate(Metric metric) {
    boolean defined =
        total.find(metric).isPresent()
            && Arrays.stream(blocks).allMatch(b -> total.plus(-1, b).find(metric).isPresent());
    return defined ? Optional.of(jackknife(outcome -> outcome.get(metric))) : Optional.empty();
  }

  /**
   * The scores of each kind of fault: its shares of the readings, the sensitivity to it, and {@link
   * Metric#IRMSE_UNCLEANED} with all other readings true.
   */
  public Map<String, Scores> kinds() {
    Map<String, Scores> kinds = new LinkedHashMap<>();
    Arrays.stream(blocks)
        .flatMap(block -> block.kinds().stream())
        .distinct()
        .forEach(
            name ->
                kinds.put(
                    name,
                    new Scores(
                        Arrays.stream(blocks).map(b -> b.kind(name)).toArray(Tally[]::new))));
    return kinds;
  }

  /** Each of the utility's sums as a mean for one draw, with its error. */
  public Map<String, List<Estimate>> sums() {
    Map<String, List<Estimate>> sums = new TreeMap<>();
    for (String name : total.names().stream().filter(one -> !one.startsWith("_")).toList()) {
      sums.put(
          name,
          IntStream.range(0, total.means(name).length)
              .mapToObj(index -> mean(name, index))
              .toList());
    }
    return sums;
  }

  private Estimate mean(String name, int index) {
    double value = total.mean(name, index);
    double[] pseudoValues = new double[blocks.length];
    Arrays.setAll(
        pseudoValues,
        i ->
            value
                + (blocks.length - 1.0)
                    * blocks[i].draws()
                    / (total.draws() - blocks[i].draws())
                    * (blocks[i].mean(name, index) - value));
    return new Estimate(value, pseudoValues);
  }

  /** The RMSE that also counts the sensors' own gaps, where the model's sensors have some. */
  public Optional<Estimate> rmseWithGaps() {
    return total.hasGaps() ? Optional.of(jackknife(Tally::rmseWithGaps)) : Optional.empty();
  }

  /** A utility with its error. */
  public Estimate estimate(Utility utility) {
    try {
      return jackknife(utility::value);
    } catch (Throwable e) {
      throw StepFailure.of(Kind.UTILITY, "on a sample of " + blocks.length + " blocks", e);
    }
  }

  /** Most scores are not means over blocks, but their jackknife pseudo-values behave as if so. */
  private Estimate jackknife(ToDoubleFunction<Tally> statistic) {
    double value = statistic.applyAsDouble(total);
    double[] pseudoValues = new double[blocks.length];
    for (int block = 0; block < blocks.length; block++) {
      double without = statistic.applyAsDouble(total.plus(-1, blocks[block]));
      pseudoValues[block] = value + (blocks.length - 1) * (value - without);
    }
    return new Estimate(value, pseudoValues);
  }
}
