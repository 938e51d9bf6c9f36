package org.outpost.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.readings.Readings;
import org.outpost.api.space.Design;

/**
 * How well the other sensors of a design check one of them, by Baarda's minimal detectable bias. It
 * follows from the model alone, and holds for one reading whose neighbours are sound.
 *
 * @param offset the smallest offset that they would reveal, in the readings' unit
 * @param alone the same without them
 * @param isChecked whether they explain enough of its variance to be of use
 * @param checker the sensor that says most of it, or -1
 * @param isToldApart whether a fault of its own looks different from one of that sensor
 */
public record SensorCheck(
    double offset, double alone, boolean isChecked, int checker, boolean isToldApart) {
  /**
   * Standard deviations for a power of 80 %, with false alarms at one reading in a thousand: 3.29 +
   * 0.84.
   */
  private static final double REVEALED = 4.132;

  /** A sensor is checked if the others leave at most this share of its variance. */
  private static final double MOST_LEFT = 0.8;

  /** Two sensors cannot be told apart if their errors have a larger correlation. */
  private static final double MOST_ALIKE = 0.9;

  private static final int PRIOR_DRAWS = 32;

  /**
   * Without a law, the covariance rests on so many simulated readings, and ten more for each
   * sensor.
   */
  private static final int READINGS = 4000;

  /** One for each sensor of a design. */
  public static List<SensorCheck> of(Experiment experiment, Design design) {
    Setup setup = experiment.pipeline(design.size()).setup();
    SensorLaw law =
        AverageLaw.of(
                experiment.model(), setup, design.sites(), design.size() > 100 ? 2 : PRIOR_DRAWS)
            .orElse(null);
    int count = design.size();
    double[][] covariance =
        law == null ? simulated(experiment.model(), setup, design) : new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a && law != null; b++) {
        covariance[a][b] = law.covariance(a, b);
        covariance[b][a] = covariance[a][b];
      }
      // Two sensors at one site may have no noise of their own.
      covariance[a][a] = covariance[a][a] * (1 + 1e-9) + Double.MIN_NORMAL;
    }
    double[][] precision =
        new LUDecomposition(new Array2DRowRealMatrix(covariance, false), 0)
            .getSolver()
            .getInverse()
            .getData();
    return IntStream.range(0, count)
        .mapToObj(
            j -> {
              IntToDoubleFunction likeness =
                  k -> Math.abs(precision[j][k]) / Math.sqrt(precision[j][j] * precision[k][k]);
              boolean checked = 1 / precision[j][j] <= MOST_LEFT * covariance[j][j];
              int checker =
                  IntStream.range(0, count)
                      .filter(k -> checked && k != j)
                      .boxed()
                      .max(Comparator.comparingDouble(likeness::applyAsDouble))
                      .orElse(-1);
              DoubleUnaryOperator inUnits =
                  size ->
                      experiment
                          .model()
                          .outlook()
                          .filter(any -> law != null)
                          .map(
                              outlook ->
                                  outlook.restore(Objects.requireNonNull(law).mean(j) + size)
                                      - outlook.restore(law.mean(j)))
                          .orElse(size);
              return new SensorCheck(
                  inUnits.applyAsDouble(REVEALED / Math.sqrt(precision[j][j])),
                  inUnits.applyAsDouble(REVEALED * Math.sqrt(covariance[j][j])),
                  checked,
                  checker,
                  checked && likeness.applyAsDouble(checker) <= MOST_ALIKE);
            })
        .toList();
  }

  private static double[][] simulated(Model model, Setup setup, Design design) {
    List<double[]> rows = new ArrayList<>();
    for (int block = 0; rows.size() < READINGS + 10 * design.size(); block++) {
      Readings clean =
          model
              .simulate(new Block(setup, 1, new Seed(0).child("checks").child(block)))
              .observe(design.sites())
              .training()
              .draw(0);
      IntStream.range(0, clean.times())
          .forEach(
              time ->
                  rows.add(
                      IntStream.range(0, design.size())
                          .mapToDouble(sensor -> clean.get(time, sensor))
                          .toArray()));
    }
    return new Covariance(rows.toArray(double[][]::new)).getCovarianceMatrix().getData();
  }
}
