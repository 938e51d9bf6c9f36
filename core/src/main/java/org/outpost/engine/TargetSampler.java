package org.outpost.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.outpost.api.Seed;
import org.outpost.api.space.Site;

/**
 * Takes samples of many targets. They are lined up along a Hilbert curve and cut into strata of
 * equal weight, so a sample is spread over the map.
 */
public final class TargetSampler {
  private static final int LEVEL = 15;

  private final List<Site> targets;
  private final int[] order;

  /** The sum of the weights along the curve, up to and including each target. */
  private final double[] cumulative;

  /**
   * One sample.
   *
   * @param indices the targets that were picked, in the model's order
   * @param sites their sites
   * @param weights how often each was picked, scaled to a mean of 1
   * @param picks the picks along the curve, as positions in the sample
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Picked(int[] indices, List<Site> sites, double[] weights, int[] picks) {}

  /** Lines up the targets, whose weights are empty if all count the same. */
  TargetSampler(List<Site> targets, List<Double> weights) {
    Envelope bounds = new Envelope();
    targets.forEach(site -> bounds.expandToInclude(site.x(), site.y()));
    double cells = ((1 << LEVEL) - 1) / Math.max(bounds.maxExtent(), Double.MIN_NORMAL * 1e9);
    int[] codes = new int[targets.size()];
    Arrays.setAll(
        codes,
        i ->
            HilbertCode.encode(
                LEVEL,
                (int) ((targets.get(i).x() - bounds.getMinX()) * cells),
                (int) ((targets.get(i).y() - bounds.getMinY()) * cells)));
    this.targets = targets;
    this.order =
        IntStream.range(0, codes.length)
            .filter(i -> weights.isEmpty() || weights.get(i) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(i -> codes[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.cumulative = new double[order.length];
    double sum = 0;
    for (int i = 0; i < order.length; i++) {
      sum += weights.isEmpty() ? 1 : weights.get(order[i]);
      cumulative[i] = sum;
    }
  }

  /** The evenest sample: so many picks at equal steps of weight, from a random start. */
  Picked evenly(int size, Seed seed) {
    double offset = seed.child("target sample").generator().nextDouble();
    return pick(size, pick -> (pick + offset) / size);
  }

  /** Two independent picks from each stratum, whose difference tells how much the sample errs. */
  Picked inPairs(int size, Seed seed) {
    RandomGenerator random = seed.child("target sample").generator();
    int strata = (size + 1) / 2;
    return pick(2 * strata, pick -> ((pick >> 1) + random.nextDouble()) / strata);
  }

  private Picked pick(int size, IntToDoubleFunction share) {
    double total = cumulative[cumulative.length - 1];
    int[] picks = new int[size];
    for (int pick = 0; pick < size; pick++) {
      int found = Arrays.binarySearch(cumulative, share.applyAsDouble(pick) * total);
      picks[pick] = order[Math.min(order.length - 1, found < 0 ? -found - 1 : found)];
    }
    int[] indices = Arrays.stream(picks).sorted().distinct().toArray();
    double[] weights = new double[indices.length];
    for (int pick = 0; pick < picks.length; pick++) {
      picks[pick] = Arrays.binarySearch(indices, picks[pick]);
      weights[picks[pick]] += (double) indices.length / picks.length;
    }
    return new Picked(
        indices, Arrays.stream(indices).mapToObj(targets::get).toList(), weights, picks);
  }
}
