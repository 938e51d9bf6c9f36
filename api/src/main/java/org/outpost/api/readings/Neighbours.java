package org.outpost.api.readings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What to expect of each sensor, as learnt from a training set: its usual value at a date, and its
 * departure from that, given the departures of its neighbours. {@link Training#neighbours} gives
 * it.
 *
 * <p>A sensor's neighbours are those whose departures are most like its own, wherever they stand.
 * Two sensors whose sites have different values of the attribute {@code quantity} are never
 * neighbours.
 *
 * @since 0.3
 */
public final class Neighbours {
  private static final int MOST = 12;

  /** A regression has at least so many training times for each neighbour. */
  private static final int TIMES_PER_NEIGHBOUR = 4;

  /**
   * How strongly the weights are drawn towards 0. Times that follow each other say much the same.
   */
  private static final double RIDGE = 8;

  /** Regressions rest on at most so many times, evenly spread. */
  private static final int MOST_TIMES = 2000;

  /** Comparing every sensor with every other may take so many products. */
  private static final double MOST_PRODUCTS = 1e9;

  /** No departure counts as larger than this, so that sums of squares stay finite. */
  private static final float LARGEST = 1e9f;

  private final Cycles[] cycles;
  private final double[] units;
  private final int[][] chosen;
  private final Regression[] regressions;

  Neighbours(Training training) {
    int sensors = training.sensors();
    Readings readings = training.readings();
    double[] means = training.means();
    cycles = new Cycles[sensors];
    units = training.standardDeviations();
    int count = Math.min(readings.times(), MOST_TIMES);
    double[][] sample = new double[sensors][count];
    BitSet[] gaps = new BitSet[sensors];
    Cycles.Phases phases = new Cycles.Phases(readings);
    for (int sensor = 0; sensor < sensors; sensor++) {
      cycles[sensor] = new Cycles(readings, sensor, means[sensor]);
      units[sensor] = units[sensor] > 0 ? units[sensor] : Math.max(1e-100, Math.abs(means[sensor]));
      gaps[sensor] = new BitSet();
      float[] departures = departures(readings, phases, sensor);
      for (int i = 0; i < count; i++) {
        float departure = departures[sampled(i, count, readings.times())];
        gaps[sensor].set(i, Float.isNaN(departure));
        sample[sensor][i] = Float.isNaN(departure) ? 0 : departure;
      }
    }
    chosen = choose(training, sample, gaps);
    double[][] filled = new double[sensors][];
    Arrays.setAll(filled, sensor -> filled(sensor, sample, gaps));
    Map<Long, Double> products = new HashMap<>();
    regressions = new Regression[sensors];
    Arrays.setAll(regressions, sensor -> new Regression(sensor, filled, gaps[sensor], products));
  }

  /** A sensor's neighbours, the most alike first. There may be none. */
  public int[] of(int sensor) {
    return chosen[sensor].clone();
  }

  /** The size of a sensor's departure of 1, in the unit of its readings. */
  public double unit(int sensor) {
    return units[sensor];
  }

  /** How far each of a sensor's readings lies from its mean and cycles; NaN where it is missing. */
  public float[] departures(Readings readings, int sensor) {
    return departures(readings, new Cycles.Phases(readings), sensor);
  }

  /** The same for every sensor. */
  public float[][] departures(Readings readings) {
    float[][] departures = new float[readings.sensors()][];
    Cycles.Phases phases = new Cycles.Phases(readings);
    Arrays.setAll(departures, sensor -> departures(readings, phases, sensor));
    return departures;
  }

  /**
   * The reading that has this departure at a date, which is as {@link Readings#seconds} gives it.
   */
  public double reading(int sensor, double seconds, double departure) {
    return cycles[sensor].at(seconds) + units[sensor] * departure;
  }

  /**
   * Predicts a sensor's departure at each time, from those of its neighbours that are known then.
   *
   * @param departures those of every sensor, with NaN for one that is not to be used
   * @param expected takes the predictions
   * @param variances takes the variance of each one's error
   */
  public void predict(int sensor, float[][] departures, float[] expected, float[] variances) {
    int[] others = chosen[sensor];
    Regression regression = regressions[sensor];
    double[] weights = regression.whole;
    Arrays.fill(expected, 0);
    Arrays.fill(variances, (float) weights[others.length]);
    for (int i = 0; i < others.length; i++) {
      float weight = (float) weights[i];
      float[] other = departures[others[i]];
      for (int time = 0; time < expected.length; time++) {
        expected[time] += weight * other[time];
      }
    }
    for (int time = 0, latest = 0; time < expected.length; time++) {
      if (Float.isNaN(expected[time])) {
        int bits = 0;
        for (int i = 0; i < others.length; i++) {
          bits |= Float.isNaN(departures[others[i]][time]) ? 1 << i : 0;
        }
        weights = bits == latest ? weights : regression.without(bits);
        latest = bits;
        double sum = 0;
        for (int i = 0; i < others.length; i++) {
          sum += weights[i] == 0 ? 0 : weights[i] * departures[others[i]][time];
        }
        expected[time] = (float) sum;
        variances[time] = (float) weights[others.length];
      }
    }
  }

  private float[] departures(Readings readings, Cycles.Phases phases, int sensor) {
    double[] values = readings.sensor(sensor);
    float[] departures = new float[values.length];
    for (int time = 0; time < values.length; time++) {
      double off = (values[time] - cycles[sensor].at(phases, time)) / units[sensor];
      departures[time] = (float) (Math.abs(off) > LARGEST ? Math.copySign(LARGEST, off) : off);
    }
    readings.gaps(sensor).stream().forEach(time -> departures[time] = Float.NaN);
    return departures;
  }

  /**
   * One time from each equal part. Its place in the part varies, so as not to keep step with a
   * cycle.
   */
  private static int sampled(int index, int count, int times) {
    return count == times ? index : (int) ((index + index * 0.618_034 % 1) * times / count);
  }

  /** A gap counts as no departure, so of two like sensors the one with fewer gaps comes first. */
  private static int[][] choose(Training training, double[][] sample, BitSet[] gaps) {
    int sensors = sample.length;
    int times = sample[0].length;
    int count = (int) Math.min(times, Math.max(100, 2 * MOST_PRODUCTS / sensors / sensors));
    double[][] rows = new double[sensors][count];
    @Nullable Object[] quantities = new Object[sensors];
    for (int sensor = 0; sensor < sensors; sensor++) {
      double[] own = sample[sensor];
      double[] row = rows[sensor];
      Arrays.setAll(row, i -> own[sampled(i, count, times)]);
      double length = Math.sqrt(LeastSquares.dot(row, row)) + Double.MIN_NORMAL;
      Arrays.setAll(row, i -> row[i] / length);
      quantities[sensor] = training.layout().site(sensor).attributes().get("quantity");
    }
    float[][] likeness = new float[sensors][sensors];
    int[][] chosen = new int[sensors][];
    for (int sensor = 0; sensor < sensors; sensor++) {
      float[] own = likeness[sensor];
      for (int other = sensor + 1; other < sensors; other++) {
        if (quantities[sensor] == null
            || quantities[other] == null
            || Objects.equals(quantities[sensor], quantities[other])) {
          own[other] = (float) Math.abs(LeastSquares.dot(rows[sensor], rows[other]));
          likeness[other][sensor] = own[other];
        }
      }
      int read = times - gaps[sensor].cardinality();
      // Chance alone gives a correlation of about one over the root of the count.
      chosen[sensor] = best(own, Math.min(MOST, read / TIMES_PER_NEIGHBOUR), 2 / Math.sqrt(count));
    }
    return chosen;
  }

  private static int[] best(float[] likeness, int most, double least) {
    int[] best = new int[most];
    for (int found = 0; found < most; found++) {
      int next = 0;
      for (int other = 1; other < likeness.length; other++) {
        next = likeness[other] > likeness[next] ? other : next;
      }
      if (likeness[next] <= least) {
        return Arrays.copyOf(best, found);
      }
      likeness[next] = 0;
      best[found] = next;
    }
    return best;
  }

  /**
   * Fills each gap from the first neighbour that has a reading, which keeps covariances consistent.
   */
  private double[] filled(int sensor, double[][] sample, BitSet[] gaps) {
    BitSet open = (BitSet) gaps[sensor].clone();
    double[] own = open.isEmpty() ? sample[sensor] : sample[sensor].clone();
    for (int i = 0; i < chosen[sensor].length && !open.isEmpty(); i++) {
      int other = chosen[sensor][i];
      double[] shared = without(sample[other], gaps[sensor]);
      double slope =
          LeastSquares.dot(sample[sensor], shared)
              / (LeastSquares.dot(shared, shared) + Double.MIN_NORMAL);
      open.stream().forEach(time -> own[time] = slope * sample[other][time]);
      open.and(gaps[other]);
    }
    return own;
  }

  private static double[] without(double[] values, BitSet gaps) {
    double[] some = gaps.isEmpty() ? values : values.clone();
    gaps.stream().forEach(time -> some[time] = 0);
    return some;
  }

  /** One sensor's ridge regression on whichever of its neighbours are known. */
  private final class Regression {
    /** Sums of products among the neighbours and then the sensor, at the times that it was read. */
    private final double[][] sums;

    private final int count;
    private final double ridge;
    private final double[] whole;
    private final Map<Integer, double[]> solved = new ConcurrentHashMap<>();

    /** Sensors without gaps share their products. */
    Regression(int sensor, double[][] sample, BitSet gaps, Map<Long, Double> products) {
      int[] all = IntStream.concat(Arrays.stream(chosen[sensor]), IntStream.of(sensor)).toArray();
      int size = all.length - 1;
      count = sample[sensor].length - gaps.cardinality();
      sums = new double[all.length][all.length];
      for (int i = 0; i < all.length; i++) {
        double[] one = Neighbours.without(sample[all[i]], gaps);
        for (int j = 0; j <= i; j++) {
          double[] other = sample[all[j]];
          long pair = (long) Math.min(all[i], all[j]) * sample.length + Math.max(all[i], all[j]);
          sums[i][j] =
              gaps.isEmpty()
                  ? products.computeIfAbsent(pair, key -> LeastSquares.dot(one, other))
                  : LeastSquares.dot(one, other);
          sums[j][i] = sums[i][j];
        }
      }
      ridge = RIDGE * size * solve(0, 0)[size];
      whole = solve(0, ridge);
    }

    /**
     * The weights, and then the variance of the error, when the neighbours in these bits are
     * unknown.
     */
    double[] without(int bits) {
      return solved.computeIfAbsent(bits, key -> solve(key, ridge));
    }

    private double[] solve(int bits, double penalty) {
      int size = sums.length - 1;
      double[][] normal = new double[size][size];
      double[] right = new double[size];
      for (int i = 0; i < size; i++) {
        for (int j = i; j < size; j++) {
          normal[i][j] = (bits >> i & 1) + (bits >> j & 1) == 0 ? sums[i][j] : 0;
        }
        normal[i][i] += penalty;
        right[i] = (bits >> i & 1) == 0 ? sums[i][size] : 0;
      }
      double[] weights = Arrays.copyOf(LeastSquares.solve(normal, right), size + 1);
      double left = sums[size][size] - LeastSquares.dot(weights, sums[size]);
      weights[size] = Math.max(1e-12, left / Math.max(1, count));
      return weights;
    }
  }
}
