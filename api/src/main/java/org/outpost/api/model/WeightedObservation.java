package org.outpost.api.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;

/** An observation whose errors are weighted, by way of a full prediction. */
final class WeightedObservation implements Observation {
  private final Observation plain;
  private final double[] weights;

  WeightedObservation(Observation plain, double[] weights) {
    this.plain = plain;
    this.weights = weights;
  }

  /** For each draw, the mean over targets and times of the weighted squared error. */
  static double[] errors(Observation seen, double[][] values, IntToDoubleFunction weight) {
    BlockReadings truth = seen.targets();
    double[][] predicted = seen.predictor().predict(values);
    int times = truth.times();
    int length = truth.draws() * times;
    if (predicted.length != truth.sensors()
        || Arrays.stream(predicted).anyMatch(row -> row.length != length)) {
      throw new IllegalStateException(
          "its predictions are not %d rows of %d values".formatted(truth.sensors(), length));
    }
    double[] errors = new double[truth.draws()];
    double[] scored = new double[truth.draws()];
    double[] unscored = new double[truth.draws()];
    for (int target = 0; target < truth.sensors(); target++) {
      double[] actual = truth.series(target).values();
      double factor = weight.applyAsDouble(target);
      BitSet missing = truth.series(target).missing();
      double share = factor / truth.sensors() / times;
      int gap = missing.nextSetBit(0);
      for (int draw = 0, i = 0; draw < errors.length; draw++) {
        double squares = 0;
        int gaps = 0;
        for (int end = i + times; i < end; i++) {
          double error = predicted[target][i] - actual[i];
          if (i == gap) {
            gap = missing.nextSetBit(i + 1);
            gaps++;
            unscored[draw] += share * error * error;
          } else {
            squares += error * error;
          }
        }
        errors[draw] += share * squares;
        scored[draw] += share * (times - gaps);
      }
    }
    if (truth.hasMissing()) {
      // A draw that is all gaps has only its stand-ins to go by.
      Arrays.setAll(
          errors, draw -> scored[draw] > 0 ? errors[draw] / scored[draw] : unscored[draw]);
    }
    return errors;
  }

  @Override
  public double[] meanSquaredErrors(double[][] values) {
    return errors(plain, values, target -> weights[target]);
  }

  @Override
  public BlockReadings readings() {
    return plain.readings();
  }

  @Override
  public BlockReadings training() {
    return plain.training();
  }

  @Override
  public BlockReadings targets() {
    return plain.targets();
  }

  /** It has no variance: the model's is an average without weights. */
  @Override
  public Predictor predictor() {
    Predictor predictor = plain.predictor();
    return new Predictor() {
      @Override
      public double mean(int sensor, int time) {
        return predictor.mean(sensor, time);
      }

      @Override
      public double[][] predict(double[][] values) {
        return predictor.predict(values);
      }

      @Override
      public void impute(double[][] values, BlockFlags flags) {
        predictor.impute(values, flags);
      }
    };
  }

  @Override
  public Optional<Observation> withGaps() {
    return plain.withGaps().map(wider -> new WeightedObservation(wider, weights));
  }
}
