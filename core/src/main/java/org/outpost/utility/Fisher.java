package org.outpost.utility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.settings.SettingException;

/**
 * The Fisher information that one draw of true readings has about a model's parameters. With m the
 * sensors' means and S their covariance, entry (i, j) is n m_i' inv(S) m_j + T tr(inv(S) S_i inv(S)
 * S_j) / 2, for T times that are worth n independent ones. The derivatives are central differences.
 * The autocorrelation is taken as known.
 */
final class Fisher {
  static final String DOC =
      "The parameters to learn about: mean, covariance, or keys such as range and"
          + " mean.coefficients.x";

  private static final String MEAN = "mean";
  private static final double STEP = 1e-4;

  /**
   * What is left of a parameter's information, given those before it, counts as at least this
   * share.
   */
  private static final double LEAST_SHARE = 1e-12;

  private Fisher() {}

  /** The keys that some names stand for. A part of the covariance that is 0 is no parameter. */
  static List<String> keys(ScoredBlock block, List<String> names) {
    Map<String, Double> values = new TreeMap<>(block.parameters());
    values
        .entrySet()
        .removeIf(
            one ->
                one.getKey().equals("autocorrelation")
                    || (!isMean(one.getKey()) && one.getValue() == 0));
    if (values.isEmpty()) {
      throw new SettingException(
          "", "this model has no parameters to learn about; choose another utility");
    }
    Set<String> keys = new TreeSet<>();
    for (String name : names) {
      Predicate<String> meant =
          key -> key.equals(name) || name.equals(isMean(key) ? MEAN : "covariance");
      if (values.keySet().stream().noneMatch(meant)) {
        throw new SettingException(
            "parameters",
            "'%s' is not among mean, covariance, %s"
                .formatted(name, String.join(", ", values.keySet())));
      }
      values.keySet().stream().filter(meant).forEach(keys::add);
    }
    if (keys.isEmpty()) {
      throw new SettingException("parameters", "name at least one");
    }
    return List.copyOf(keys);
  }

  static RealMatrix information(ScoredBlock block, List<String> keys) {
    int sensors = block.sites().size();
    SensorLaw law = block.law(Map.of()).orElseThrow();
    RealMatrix inverse = new LUDecomposition(covariance(law, sensors), 0).getSolver().getInverse();
    Map<String, Double> values = block.parameters();
    List<RealVector> slopes = new ArrayList<>();
    List<RealMatrix> changes = new ArrayList<>();
    for (String key : keys) {
      double value = Objects.requireNonNull(values.get(key));
      double step = isMean(key) ? 1 : STEP * value;
      SensorLaw up = block.law(Map.of(key, value + step)).orElseThrow();
      SensorLaw down = block.law(Map.of(key, value - step)).orElseThrow();
      slopes.add(
          new ArrayRealVector(
              IntStream.range(0, sensors)
                  .mapToDouble(i -> (up.mean(i) - down.mean(i)) / (2 * step))
                  .toArray()));
      changes.add(
          inverse
              .multiply(covariance(up, sensors).subtract(covariance(down, sensors)))
              .scalarMultiply(0.5 / step));
    }
    RealMatrix information = MatrixUtils.createRealMatrix(keys.size(), keys.size());
    for (int i = 0; i < keys.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double entry =
            law.effectiveTimes() * slopes.get(i).dotProduct(inverse.operate(slopes.get(j)))
                + block.times() * changes.get(i).multiply(changes.get(j)).getTrace() / 2;
        information.setEntry(i, j, entry);
        information.setEntry(j, i, entry);
      }
    }
    return information;
  }

  /**
   * By Cholesky's pivots. A design that cannot tell two parameters apart is very bad, but has a
   * number.
   */
  static double logDeterminant(RealMatrix matrix) {
    double[][] left = matrix.getData();
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      double floor = LEAST_SHARE * matrix.getEntry(k, k) + 1e-100;
      sum += Math.log(Math.max(left[k][k], floor));
      for (int i = k + 1; i < left.length && left[k][k] > floor; i++) {
        for (int j = k + 1; j < left.length; j++) {
          left[i][j] -= left[i][k] * left[k][j] / left[k][k];
        }
      }
    }
    return sum;
  }

  private static boolean isMean(String key) {
    return key.equals(MEAN) || key.startsWith(MEAN + ".");
  }

  private static RealMatrix covariance(SensorLaw law, int sensors) {
    double[][] matrix = new double[sensors][sensors];
    for (int a = 0; a < sensors; a++) {
      int row = a;
      Arrays.setAll(matrix[a], b -> law.covariance(row, b));
    }
    return MatrixUtils.createRealMatrix(matrix);
  }
}
