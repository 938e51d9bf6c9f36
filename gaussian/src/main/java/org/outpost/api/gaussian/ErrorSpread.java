package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Squared errors without simulated targets. The kriging residuals r are independent of all that
 * happens at the sensors. So where faults and cleaning shift the predictions by s, the error |r -
 * s|^2 has the mean tr V + s's and the variance 2 tr V^2 + 4 s'Vs, with V the covariance of r.
 *
 * <p>The mean is exact. The variance matters too, since a utility takes the error's root or its
 * inverse. It is estimated at some anchors among the targets, with V taken at its average over the
 * shifts that kriging can make. In place of a random error, one draw in four lies above the mean
 * and three lie below it, which gives that variance and about the right skew.
 */
final class ErrorSpread {
  private static final int MOST_ANCHORS = 100;
  private static final double ABOVE = Math.sqrt(3);
  private static final double BELOW = -1 / ABOVE;

  /** No quadratic form in normal numbers has a larger variance, relative to its mean squared. */
  private static final double WIDEST = 2;

  private final TargetField targets;
  private final Persistence persistence;
  private final int times;
  private final double @Nullable [] scales;
  private final int phase;

  private final int[] anchors;

  /** The root of each anchor's share of the weight. It scales each row and column below. */
  private final double[] roots;

  private final double[][] covariances;
  private final double squares;
  private final List<Row> rows = new ArrayList<>();

  /**
   * A sensor's row b of B at the anchors, and sums over the sensors so far. With A the anchors'
   * covariance, V is A - B'B.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Row(Sensor sensor, double[] b, double bb, double bab, double gramSquares) {}

  /**
   * Chooses the anchors of one block.
   *
   * @param scales the factor on each entry of a row of residuals, or null for none
   */
  ErrorSpread(
      Moments moments,
      TargetField targets,
      int times,
      double @Nullable [] scales,
      RandomGenerator random) {
    int count = Math.min(MOST_ANCHORS, targets.size());
    double offset = random.nextDouble();
    this.targets = targets;
    this.persistence = Persistence.of(moments, times);
    this.times = times;
    this.scales = scales;
    this.phase = random.nextInt(4);
    this.anchors = new int[count];
    this.roots = new double[count];
    this.covariances = new double[count][count];
    for (int i = 0; i < count; i++) {
      anchors[i] = Math.min(targets.size() - 1, (int) ((i + offset) * targets.size() / count));
      roots[i] = Math.sqrt(targets.weight(anchors[i]) / count);
      for (int j = 0; j <= i; j++) {
        double covariance = moments.covariance(targets.site(anchors[i]), targets.site(anchors[j]));
        // An anchor stands for several targets, over which the nugget averages out.
        covariance += i == j ? moments.nugget() * count / targets.size() : 0;
        covariances[i][j] = roots[i] * roots[j] * covariance;
        covariances[j][i] = covariances[i][j];
      }
    }
    this.squares = Arrays.stream(covariances).mapToDouble(row -> Rows.dot(row, row, count)).sum();
  }

  /** The memory that a field holds for its targets, where it does not simulate them. */
  static long bytes(int sensors, int targets) {
    return Double.BYTES
        * ((sensors + 2L) * targets + ((long) sensors + MOST_ANCHORS) * MOST_ANCHORS);
  }

  /** Turns each draw's mean squared shift into its mean squared error, in place. */
  double[] errors(List<Sensor> sensors, double[] shifts) {
    Row sums = sums(sensors);
    double least = 1e-15 * targets.unexplained(List.of());
    double kriging = Math.max(least, targets.unexplained(sensors)) * persistence.growth();
    double own = 2 * Math.max(0, squares - 2 * sums.bab() + sums.gramSquares());
    double along = sums.bb() > 0 ? Math.max(0, sums.bab() - sums.gramSquares()) / sums.bb() : 0;
    for (int draw = 0; draw < shifts.length; draw++) {
      double scale = scales == null ? 1 : scales[draw * times] * scales[draw * times];
      double mean = scale * kriging + shifts[draw];
      double variance =
          scale * scale * own * persistence.spread()
              + 4 * scale * along * persistence.growth() * shifts[draw] / times;
      double deviation = Math.sqrt(Math.min(variance, WIDEST * mean * mean));
      shifts[draw] = mean + deviation * ((draw + phase) % 4 == 0 ? ABOVE : BELOW);
    }
    return shifts;
  }

  private Row sums(List<Sensor> sensors) {
    for (int i = 0; i < sensors.size(); i++) {
      if (i < rows.size() && !rows.get(i).sensor().equals(sensors.get(i))) {
        rows.subList(i, rows.size()).clear();
      }
      if (i == rows.size()) {
        rows.add(row(sensors.get(i)));
      }
    }
    return rows.get(sensors.size() - 1);
  }

  private Row row(Sensor sensor) {
    int count = anchors.length;
    double[] b = new double[count];
    Arrays.setAll(b, i -> roots[i] * sensor.weights()[anchors[i]]);
    double[] ab = new double[count];
    Rows.addAll(ab, 1, b, covariances, count);
    double bb = Rows.dot(b, b, count);
    double gramSquares = bb * bb;
    for (Row earlier : rows) {
      double product = Rows.dot(b, earlier.b(), count);
      gramSquares += 2 * product * product;
    }
    Row last = rows.isEmpty() ? new Row(sensor, b, 0, 0, 0) : rows.get(rows.size() - 1);
    return new Row(
        sensor,
        b,
        last.bb() + bb,
        last.bab() + Rows.dot(b, ab, count),
        last.gramSquares() + gramSquares);
  }
}
