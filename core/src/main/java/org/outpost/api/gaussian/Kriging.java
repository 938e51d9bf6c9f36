package org.outpost.api.gaussian;

import java.util.List;
import java.util.OptionalDouble;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;

/** Simple kriging from one design. The symbols are those of {@link Sensor}. */
final class Kriging implements Predictor {
  /** The share of the targets' sum of squares below which a difference from it is rounding. */
  private static final double ROUNDING = 1e-15;

  private final List<Sensor> sensors;
  private final TargetField targets;
  private final int times;
  private final double autocorrelation;

  Kriging(List<Sensor> sensors, TargetField targets, int times, double autocorrelation) {
    this.sensors = sensors;
    this.targets = targets;
    this.times = times;
    this.autocorrelation = autocorrelation;
  }

  @Override
  public double mean(int sensor, int time) {
    return sensors.get(sensor).mean();
  }

  @Override
  public double[][] predict(double[][] values) {
    double[][] whitened = whiten(values);
    double[][] predicted = new double[targets.size()][];
    double[] weights = new double[sensors.size()];
    for (int target = 0; target < predicted.length; target++) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] = sensors.get(i).weights()[target];
      }
      predicted[target] = Rows.filled(values[0].length, targets.mean(target));
      Rows.addAll(predicted[target], 1, weights, whitened, weights.length);
    }
    return predicted;
  }

  /**
   * With u the whitened readings the prediction is B'u, so its squared error is y'y - 2 u'By +
   * u'BB'u. By and BB' are kept with the sensors, which leaves no loop over the targets.
   */
  double[] meanSquaredErrors(double[][] values) {
    double[][] whitened = whiten(values);
    double[] squares = targets.squares();
    double[] halfGain = new double[squares.length];
    double[] term = new double[squares.length];
    for (int i = 0; i < whitened.length; i++) {
      double[] gram = sensors.get(i).gram();
      System.arraycopy(sensors.get(i).projection(), 0, term, 0, term.length);
      Rows.addAll(term, -1, gram, whitened, i);
      Rows.add(term, 0, -gram[i] / 2, whitened[i]);
      Rows.addProduct(halfGain, term, whitened[i]);
    }
    double[] errors = new double[squares.length / times];
    double share = 1.0 / targets.size() / times;
    for (int draw = 0; draw < errors.length; draw++) {
      double total = 0;
      double gain = 0;
      for (int i = draw * times; i < (draw + 1) * times; i++) {
        total += squares[i];
        gain += halfGain[i];
      }
      errors[draw] = Math.max(total - 2 * gain, ROUNDING * total) * share;
    }
    return errors;
  }

  @Override
  public void impute(double[][] values, BlockFlags flags) {
    double[] means = new double[sensors.size()];
    double[][] factor = new double[sensors.size()][];
    for (int i = 0; i < means.length; i++) {
      means[i] = sensors.get(i).mean();
      factor[i] = sensors.get(i).factor();
    }
    new Imputation(means, Skyline.inverse(factor), autocorrelation).fill(values, flags);
  }

  @Override
  public OptionalDouble variance() {
    double unexplained = targets.totalVariance();
    for (int i = 0; i < sensors.size(); i++) {
      unexplained -= sensors.get(i).gram()[i];
    }
    // The variance at time t is that at the first time, times 1 + phi^2 + ... + phi^(2t - 2).
    double growth = 0;
    double sum = 0;
    for (int time = 0; time < times; time++) {
      growth = 1 + autocorrelation * autocorrelation * growth;
      sum += growth;
    }
    return OptionalDouble.of(unexplained / targets.size() * sum / times);
  }

  /** Solves C u = readings - mean. */
  private double[][] whiten(double[][] values) {
    double[][] whitened = new double[sensors.size()][];
    for (int i = 0; i < whitened.length; i++) {
      Sensor sensor = sensors.get(i);
      double mean = sensor.mean();
      double[] given = values[i];
      double[] row = new double[given.length];
      for (int k = 0; k < row.length; k++) {
        row[k] = given[k] - mean;
      }
      Rows.addAll(row, -1, sensor.factor(), whitened, i);
      Rows.scale(row, 1 / sensor.factor()[i]);
      whitened[i] = row;
    }
    return whitened;
  }
}
