package org.outpost.detection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ojalgo.array.operation.DOT;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;

/**
 * What a training set alone says of real readings, for a cleaner. A reading's estimate is its
 * regression on the sensors that are most like its own and are known at that time. To that is added
 * the regression's error at the known readings before and after it, which fades as in an AR(1)
 * series.
 */
final class NeighbourPredictor implements Predictor {
  private static final int NEIGHBOURS = 6;

  /** Covariances are taken over at most so many times, evenly spread. */
  private static final int MOST_TIMES = 2000;

  private final Training training;
  private final double[] means;

  NeighbourPredictor(Training training) {
    this.training = training;
    this.means = training.means();
  }

  @Override
  public double mean(int sensor, int time) {
    return means[sensor];
  }

  /** Real readings have no targets. */
  @Override
  public double[][] predict(double[][] values) {
    return new double[0][];
  }

  @Override
  public void impute(double[][] values, BlockFlags unknown) {
    double[][] sample =
        IntStream.range(0, means.length).mapToObj(this::centredSample).toArray(double[][]::new);
    for (int sensor = 0; sensor < means.length; sensor++) {
      BitSet own = unknown.sensor(sensor);
      if (own.isEmpty()) {
        continue;
      }
      Regression regression = new Regression(sensor, sample);
      double persistence = regression.persistence();
      int self = sensor;
      IntToDoubleFunction expected =
          time ->
              regression.at(
                  other -> values[other][time], other -> !unknown.sensor(other).get(time));
      IntToDoubleFunction error =
          time ->
              time < 0 || time >= unknown.times()
                  ? 0
                  : values[self][time] - expected.applyAsDouble(time);
      for (int from = own.nextSetBit(0), to; from >= 0; from = own.nextSetBit(to)) {
        to = own.nextClearBit(from);
        double before = error.applyAsDouble(from - 1);
        double after = error.applyAsDouble(to);
        for (int time = from; time < to; time++) {
          double a = from == 0 ? 0 : Math.pow(persistence, time - from + 1);
          double b = to >= unknown.times() ? 0 : Math.pow(persistence, to - time);
          values[sensor][time] =
              expected.applyAsDouble(time)
                  + (a * (1 - b * b) * before + b * (1 - a * a) * after) / (1 - a * a * b * b);
        }
      }
    }
  }

  /** A sensor's departures from its mean at the sampled times, with 0 in a gap. */
  private double[] centredSample(int sensor) {
    Series series = training.series(sensor);
    int count = Math.min(MOST_TIMES, series.times());
    return IntStream.range(0, count)
        .map(i -> (int) ((long) i * series.times() / count))
        .mapToDouble(time -> series.missing().get(time) ? 0 : series.values()[time] - means[sensor])
        .toArray();
  }

  private static double dot(double[] a, double[] b) {
    return DOT.invoke(a, 0, b, 0, 0, a.length);
  }

  /** One sensor's least-squares regression on whichever of its neighbours are known. */
  private final class Regression {
    private final int sensor;
    private final double[][] sample;
    private final int[] neighbours;

    /** By the bits of the neighbours that are known. */
    private final Map<Integer, double[]> weights = new HashMap<>();

    Regression(int sensor, double[][] sample) {
      this.sensor = sensor;
      this.sample = sample;
      double[] likeness =
          Arrays.stream(sample)
              .mapToDouble(other -> Math.pow(dot(sample[sensor], other), 2) / dot(other, other))
              .toArray();
      this.neighbours =
          IntStream.range(0, sample.length)
              .filter(other -> other != sensor && likeness[other] > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> -likeness[other]))
              .limit(NEIGHBOURS)
              .mapToInt(Integer::intValue)
              .toArray();
    }

    double at(IntToDoubleFunction value, IntPredicate known) {
      int bits = 0;
      for (int i = 0; i < neighbours.length; i++) {
        bits |= known.test(neighbours[i]) ? 1 << i : 0;
      }
      double[] own = weights.computeIfAbsent(bits, this::solve);
      double sum = means[sensor];
      for (int i = 0; i < neighbours.length; i++) {
        sum +=
            own[i] == 0 ? 0 : own[i] * (value.applyAsDouble(neighbours[i]) - means[neighbours[i]]);
      }
      return sum;
    }

    /** The correlation of successive errors in training. */
    double persistence() {
      Readings readings = training.readings();
      double products = 0;
      double squares = Double.MIN_NORMAL;
      double before = Double.NaN;
      for (int t = 0; t < readings.times(); t++) {
        int time = t;
        double error =
            readings.isMissing(time, sensor)
                ? Double.NaN
                : readings.get(time, sensor)
                    - at(
                        other -> readings.get(time, other),
                        other -> !readings.isMissing(time, other));
        if (!Double.isNaN(before + error)) {
          products += before * error;
          squares += (before * before + error * error) / 2;
        }
        before = error;
      }
      return Math.max(0, Math.min(1 - 1e-6, products / squares));
    }

    /**
     * Each variance is raised by one part in the number of times, which keeps twins from cancelling
     * each other.
     */
    private double[] solve(int bits) {
      int size = Math.max(1, neighbours.length);
      RealMatrix normal = MatrixUtils.createRealIdentityMatrix(size);
      RealVector right = new ArrayRealVector(size);
      int[] known =
          IntStream.range(0, neighbours.length).filter(i -> (bits >> i & 1) == 1).toArray();
      for (int i : known) {
        right.setEntry(i, dot(sample[neighbours[i]], sample[sensor]));
        for (int j : known) {
          normal.setEntry(
              i,
              j,
              dot(sample[neighbours[i]], sample[neighbours[j]])
                  * (i == j ? 1 + 1.0 / sample[0].length : 1));
        }
      }
      return new CholeskyDecomposition(normal, 1e-9, 0).getSolver().solve(right).toArray();
    }
  }
}
