package org.outpost.optimisers.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The criterion's updates of rank one, against inverses that are made afresh. */
class CheckingTest {
  private static final int SITES = 9;

  @Property(seed = "1", tries = 40)
  void followsSensorsAsTheyComeAndGo(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double[] places = random.doubles(SITES).toArray();
    Checking.Covariances covariances =
        new Checking.Covariances() {
          @Override
          public double between(int a, int b) {
            return Math.exp(-4 * Math.abs(places[a] - places[b]));
          }

          @Override
          public double variance(int site) {
            return 1.05;
          }
        };
    Checking checking = new Checking(covariances, SITES, SITES, 6);
    List<Integer> sensors = new ArrayList<>();
    for (int step = 0; step < 30; step++) {
      if (sensors.size() == 5 || (sensors.size() > 2 && random.nextBoolean())) {
        checking.remove(sensors.remove(random.nextInt(sensors.size())));
      } else {
        int site = random.nextInt(SITES);
        double foreseen = checking.ifAdded()[site];
        checking.add(site);
        sensors.add(site);
        // The forecast looks for a sensor's nearest neighbour only among the old one and the
        // newcomer.
        assertThat(foreseen).isCloseTo(plainly(covariances, sensors), withinPercentage(3));
      }
      assertThat(checking.value()).isCloseTo(plainly(covariances, sensors), within(1e-8));
    }
  }

  /** The mean of 2 s + t, where t is the largest s that the loss of one neighbour leaves. */
  private static double plainly(Checking.Covariances covariances, List<Integer> sensors) {
    double sum = 0;
    for (int j = 0; j < sensors.size(); j++) {
      double worst = 0;
      for (int k = -1; k < sensors.size(); k++) {
        worst = Math.max(worst, spread(covariances, sensors, j, k == j ? -1 : k));
      }
      sum += 2 * spread(covariances, sensors, j, -1) + worst;
    }
    return sum / sensors.size();
  }

  private static double spread(
      Checking.Covariances covariances, List<Integer> sensors, int own, int without) {
    int[] used = IntStream.range(0, sensors.size()).filter(i -> i != without).toArray();
    RealMatrix matrix = MatrixUtils.createRealMatrix(used.length, used.length);
    for (int a = 0; a < used.length; a++) {
      for (int b = 0; b < used.length; b++) {
        matrix.setEntry(
            a,
            b,
            a == b
                ? 1.05 * 1.0001
                : covariances.between(sensors.get(used[a]), sensors.get(used[b])));
      }
    }
    int at = Arrays.binarySearch(used, own);
    return 1 / Math.sqrt(MatrixUtils.inverse(matrix).getEntry(at, at));
  }
}
