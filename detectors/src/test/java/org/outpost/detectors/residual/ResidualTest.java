package org.outpost.detectors.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.search.Estimate;
import org.outpost.detectors.Feed;

class ResidualTest {
  private static final int SENSORS = 6;

  /** The rank-one updates against conditioning on the kept sensors by dense matrices. */
  @Property(seed = "1", tries = 100)
  void leavesOutWhatDenseConditioningDoes(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    SensorPrecision precision = new TrainingFit(Feed.training(series(random, 40, 0))).levels();
    double[] errors = random.doubles(SENSORS, -4, 4).toArray();
    double[] doubts = random.doubles(SENSORS, -1, 1).map(v -> Math.max(0, v)).toArray();
    double[][] rows = IntStream.range(0, SENSORS).mapToObj(precision::row).toArray(double[][]::new);
    RealMatrix covariance =
        MatrixUtils.inverse(MatrixUtils.createRealMatrix(rows))
            .add(MatrixUtils.createRealDiagonalMatrix(doubts));
    Residuals residuals = new Residuals(precision);
    residuals.start(errors, doubts);

    List<Integer> kept = new ArrayList<>(IntStream.range(0, SENSORS).boxed().toList());
    for (int step = 0; step < 3; step++) {
      ToDoubleFunction<Integer> size =
          i -> {
            Law law = Law.of(i, kept, covariance, errors);
            return Math.abs(errors[i] - law.mean())
                / Math.sqrt(law.variance() * precision.inflation(i));
          };
      Integer worst = Collections.max(kept, Comparator.comparingDouble(size));
      assertThat(residuals.worst(size.applyAsDouble(worst) * 1.0001)).isEqualTo(-1);
      assertThat(residuals.worst(size.applyAsDouble(worst) * 0.9999)).isEqualTo(worst);
      residuals.leaveOut(worst);
      kept.remove(worst);
    }
    double[] values = errors.clone();
    residuals.estimate(values, doubts);

    for (int i = 0; i < SENSORS; i++) {
      Law law = kept.contains(i) ? new Law(errors[i], 0) : Law.of(i, kept, covariance, errors);
      assertThat(values[i]).isCloseTo(law.mean(), within(1e-8));
      assertThat(doubts[i]).isCloseTo(law.variance(), within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.9, 0", "0.9, 0.1"})
  void cleanReadingsAreFlaggedAtAboutTheNormalRate(double phi, double missing) {
    RandomGenerator random = new SplittableRandom(2);
    double[] shares = new double[30];
    for (int trial = 0; trial < shares.length; trial++) {
      double[][] training = holed(series(random, 2000, phi), missing, random);
      double[][] readings = holed(series(random, 500, phi), missing, random);
      shares[trial] = count(flags(3.5, training, readings)) / (500 * SENSORS * (1 - missing));
    }

    Estimate share = Estimate.mean(shares);
    double nominal = 2 * new NormalDistribution().cumulativeProbability(-3.5);
    assertThat(share.value()).isCloseTo(nominal, within(4 * share.se()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 1e3, 1e200})
  void aFaultDragsNeitherItsNeighboursNorTheNextReading(double size) {
    RandomGenerator random = new SplittableRandom(3);
    double[][] training = series(random, 500, 0.9);
    double[][] readings = series(random, 30, 0.9);
    readings[1][10] += size;
    readings[4][10] -= size;
    readings[2][9] = Double.NaN;

    List<BitSet> flags = flags(4.5, training, readings);

    assertThat(flags.get(1).get(10) && flags.get(4).get(10)).isTrue();
    assertThat(count(flags)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 100})
  void fewAndManySensorsGetTheirInverseOrAFailure(int sensors) {
    RandomGenerator random = new SplittableRandom(6);
    double[][] rows = new double[200][];
    Arrays.setAll(rows, row -> random.doubles(sensors, -1, 2).toArray());
    double[] deviations = DoubleStream.generate(() -> 1).limit(sensors).toArray();
    Scatter scatter = new Scatter(rows.length, deviations, (row, sensor) -> rows[row][sensor]);

    assertThat(
            MatrixUtils.createRealMatrix(
                    SensorPrecision.inverse(scatter.correlation(0, share -> {})))
                .multiply(MatrixUtils.createRealMatrix(scatter.correlation(0, share -> {})))
                .subtract(MatrixUtils.createRealIdentityMatrix(sensors))
                .getNorm())
        .isLessThan(1e-10);
    assertThatThrownBy(() -> SensorPrecision.inverse(scatter.correlation(-0.99, share -> {})))
        .hasMessageContaining("not positive definite");
  }

  @Example
  void moreSensorsThanTrainingRowsGiveFewFalseAlarms() {
    RandomGenerator random = new SplittableRandom(4);
    double[][] all = new double[40][];
    Arrays.setAll(all, sensor -> DoubleStream.generate(random::nextGaussian).limit(530).toArray());
    double[][] training =
        Arrays.stream(all).map(v -> Arrays.copyOf(v, 30)).toArray(double[][]::new);

    assertThat(count(flags(3.5, training, all))).isLessThan(40 * 530 / 100);
  }

  @Example
  void aConstantSensorIsFlaggedOnlyWhenItMoves() {
    double[][] training = series(new SplittableRandom(5), 100, 0);
    Arrays.fill(training[0], 0.1);
    double[][] readings = training.clone();
    readings[0] = training[0].clone();
    readings[0][50] = 0.2;

    assertThat(flags(3.5, training, readings).get(0).stream()).containsExactly(50);
  }

  private record Law(double mean, double variance) {
    static Law of(int sensor, List<Integer> kept, RealMatrix covariance, double[] errors) {
      int[] others = kept.stream().filter(i -> i != sensor).mapToInt(i -> i).toArray();
      RealMatrix cross = covariance.getSubMatrix(new int[] {sensor}, others);
      RealMatrix weights =
          cross.multiply(MatrixUtils.inverse(covariance.getSubMatrix(others, others)));
      return new Law(
          weights.operate(Arrays.stream(others).mapToDouble(i -> errors[i]).toArray())[0],
          covariance.getEntry(sensor, sensor) - weights.operate(cross.getRow(0))[0]);
    }
  }

  /** Stationary AR(1) series whose innovations share most of their variance. */
  private static double[][] series(RandomGenerator random, int times, double phi) {
    double[][] values = new double[SENSORS][times];
    double[] state = new double[SENSORS];
    for (int time = -100; time < times; time++) {
      double shared = random.nextGaussian();
      for (int sensor = 0; sensor < SENSORS; sensor++) {
        state[sensor] = phi * state[sensor] + shared + 0.3 * random.nextGaussian();
        values[sensor][Math.max(0, time)] = 10 * sensor + state[sensor];
      }
    }
    return values;
  }

  private static double[][] holed(double[][] values, double share, RandomGenerator random) {
    for (double[] sensor : values) {
      Arrays.setAll(sensor, time -> random.nextDouble() < share ? Double.NaN : sensor[time]);
    }
    return values;
  }

  private static List<BitSet> flags(double threshold, double[][] training, double[][] readings) {
    AnomalyDetector detector = new Residual().create(new Residual.Settings(threshold));
    return Feed.flags(detector.train(Feed.training(training)), readings);
  }

  private static int count(List<BitSet> flags) {
    return flags.stream().mapToInt(BitSet::cardinality).sum();
  }
}
