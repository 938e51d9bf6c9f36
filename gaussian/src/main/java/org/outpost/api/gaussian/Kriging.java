package org.outpost.api.gaussian;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;

/** Simple kriging from one design. The symbols are those of {@link Sensor}. */
final class Kriging implements Predictor {
  private final List<Sensor> sensors;
  private final TargetField targets;
  private final int times;
  private final Moments moments;
  private double @Nullable [][] precision;
  private @Nullable KrigingVariances variances;

  Kriging(List<Sensor> sensors, TargetField targets, int times, Moments moments) {
    this.sensors = sensors;
    this.targets = targets;
    this.times = times;
    this.moments = moments;
  }

  @Override
  public double mean(int sensor, int time) {
    return sensors.get(sensor).mean();
  }

  @Override
  public double[][] predict(double[][] values) {
    double[][] whitened = new double[sensors.size()][];
    for (int i = 0; i < whitened.length; i++) {
      whitened[i] = values[i].clone();
      sensors.get(i).whiten(whitened, sensors.get(i).mean());
    }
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

  @Override
  public void impute(double[][] values, BlockFlags flags) {
    new Imputation(sensors.stream().mapToDouble(Sensor::mean).toArray(), precision(), moments)
        .fill(values, flags);
  }

  @Override
  public Optional<double[][]> variances(BlockFlags flags) {
    if (variances == null) {
      variances = new KrigingVariances(sensors, targets, precision(), new Lags(moments, times));
    }
    return Optional.of(variances.of(flags));
  }

  private double[][] precision() {
    if (precision == null) {
      precision = Skyline.inverse(sensors.stream().map(Sensor::factor).toArray(double[][]::new));
    }
    return precision;
  }

  @Override
  public OptionalDouble variance() {
    double growth = Persistence.of(moments, times).growth();
    return OptionalDouble.of(targets.unexplained(sensors) * growth);
  }
}
