package org.outpost.detectors.oddstream;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;

/**
 * Tests whether two samples share a density, by the integrated squared difference of their kernel
 * estimates. The p-value comes from permutations, which need no large samples.
 */
final class TwoSamples {
  private static final int PERMUTATIONS = 399;

  /** A larger sample is thinned evenly, as the cost is the square of its size. */
  private static final int MOST_POINTS = 200;

  private TwoSamples() {}

  static double pValue(PlanePoints first, PlanePoints second, Symmetric bandwidth, Seed seed) {
    int others = Math.min(first.count(), MOST_POINTS);
    int size = Math.min(second.count(), MOST_POINTS);
    PlanePoints pooled = new PlanePoints(size + others);
    thin(second, size, pooled, 0);
    thin(first, others, pooled, size);
    // The integral of a product of two kernels is a kernel of twice the bandwidth.
    double[][] kernel = centredKernel(pooled.times(bandwidth.times(4).root().inverse()));
    int[] order = IntStream.range(0, pooled.count()).toArray();
    double observed = distance(kernel, order, size);
    RandomGenerator random = seed.generator();
    int asLarge = 1;
    for (int permutation = 0; permutation < PERMUTATIONS; permutation++) {
      for (int i = 0; i < size; i++) {
        int other = random.nextInt(i, order.length);
        int chosen = order[other];
        order[other] = order[i];
        order[i] = chosen;
      }
      asLarge += distance(kernel, order, size) >= observed ? 1 : 0;
    }
    return asLarge / (PERMUTATIONS + 1.0);
  }

  private static void thin(PlanePoints from, int count, PlanePoints to, int offset) {
    for (int i = 0; i < count; i++) {
      int index = (int) ((i + 0.5) * from.count() / count);
      to.set(offset + i, from.x(index), from.y(index));
    }
  }

  /** Centred on the pooled estimate, so that the statistic is a sum over one sample's pairs. */
  private static double[][] centredKernel(PlanePoints points) {
    int count = points.count();
    double[][] kernel = new double[count][count];
    double[] means = new double[count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        double dx = points.x(a) - points.x(b);
        double dy = points.y(a) - points.y(b);
        kernel[a][b] = b < a ? kernel[b][a] : Math.exp(-dx * dx - dy * dy);
        means[a] += kernel[a][b] / count;
      }
    }
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        kernel[a][b] -= means[a] + means[b];
      }
    }
    return kernel;
  }

  /** The statistic for the first so many points, up to a factor and a term that never change. */
  private static double distance(double[][] kernel, int[] order, int size) {
    double sum = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        sum += kernel[order[a]][order[b]];
      }
    }
    return sum;
  }
}
