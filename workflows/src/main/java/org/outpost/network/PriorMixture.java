package org.outpost.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;

/** The mean of the predictors of some draws of a model's prior. */
record PriorMixture(List<Predictor> all) implements Predictor {
  @Override
  public double mean(int sensor, int time) {
    return all.stream().mapToDouble(one -> one.mean(sensor, time)).average().orElseThrow();
  }

  @Override
  public double[][] predict(double[][] values) {
    return mean(one -> one.predict(values));
  }

  @Override
  public void impute(double[][] values, BlockFlags flags) {
    double[][] imputed =
        mean(
            one -> {
              double[][] copy = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
              one.impute(copy, flags);
              return copy;
            });
    for (int sensor = 0; sensor < values.length; sensor++) {
      int row = sensor;
      flags.sensor(sensor).stream().forEach(i -> values[row][i] = imputed[row][i]);
    }
  }

  @Override
  public Optional<double[][]> variances(BlockFlags flags) {
    return Optional.of(mean(one -> one.variances(flags).orElse(new double[0][])))
        .filter(rows -> rows.length > 0);
  }

  private double[][] mean(Function<Predictor, double[][]> each) {
    double[][] mean = each.apply(all.get(0));
    for (int count = 2; count <= all.size(); count++) {
      double[][] next = each.apply(all.get(count - 1));
      for (int row = 0; row < mean.length; row++) {
        for (int i = 0; i < mean[row].length; i++) {
          mean[row][i] += (next[row][i] - mean[row][i]) / count;
        }
      }
    }
    return mean;
  }
}
