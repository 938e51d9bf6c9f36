package org.outpost.engine;

import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockReadings;

/**
 * An observation of a sample of the targets. The sample's mean squared error M is unbiased, but its
 * root and inverse root are not: with v the variance that sampling adds, M^p is too large by p (p -
 * 1) v / 2M^2 of itself. The two picks of each stratum give v, and that share is taken off.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record SampledObservation(Observation sample, int[] picks) implements Observation {
  /** For each draw M, and then for each draw v. */
  double[][] errorsAndSpreads(double[][] values) {
    BlockReadings truth = sample.targets();
    double[][] predicted = sample.predictor().predict(values);
    int times = truth.times();
    double[][] squares = new double[predicted.length][truth.draws()];
    for (int target = 0; target < squares.length; target++) {
      double[] actual = truth.series(target).values();
      for (int draw = 0, i = 0; draw < truth.draws(); draw++) {
        for (int end = i + times; i < end; i++) {
          double error = predicted[target][i] - actual[i];
          squares[target][draw] += error * error;
        }
      }
    }
    double[] errors = new double[truth.draws()];
    double[] variances = new double[truth.draws()];
    double share = 1.0 / picks.length / times;
    for (int pick = 0; pick < picks.length; pick += 2) {
      double[] first = squares[picks[pick]];
      double[] second = squares[picks[pick + 1]];
      for (int draw = 0; draw < errors.length; draw++) {
        double difference = share * (first[draw] - second[draw]);
        errors[draw] += share * (first[draw] + second[draw]);
        variances[draw] += difference * difference;
      }
    }
    return new double[][] {errors, variances};
  }

  @Override
  public BlockReadings readings() {
    return sample.readings();
  }

  @Override
  public BlockReadings training() {
    return sample.training();
  }

  @Override
  public BlockReadings targets() {
    return sample.targets();
  }

  @Override
  public Predictor predictor() {
    return sample.predictor();
  }

  @Override
  public double[] meanSquaredErrors(double[][] values) {
    return sample.meanSquaredErrors(values);
  }
}
