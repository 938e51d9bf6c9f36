package org.outpost.reml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** Data in the unit square from the method's own recursion, which shares no code with the fit. */
record Simulated(double variance, double range, double nugget, double phi) {
  Covariances of(Observations data, double offset) {
    return new Covariances(data, this::between, nugget, offset, phi);
  }

  static final double INTERCEPT = 3;
  static final double SLOPE = -2;

  static final Family EXPONENTIAL =
      new Family() {
        @Override
        public Domain domain() {
          return List::of;
        }

        @Override
        public List<Unknown> unknowns() {
          return List.of(Unknown.variance("variance"), Unknown.range("range"));
        }

        @Override
        public ToDoubleBiFunction<Site, Site> covariance(ToDoubleFunction<String> values) {
          return new Simulated(
                  values.applyAsDouble("variance"), values.applyAsDouble("range"), 0, 0)
              ::between;
        }
      };

  double between(Site a, Site b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return variance * Math.exp(-3 * Math.sqrt(dx * dx + dy * dy) / range);
  }

  double[][] space(List<Site> series) {
    double[][] space = new double[series.size()][series.size()];
    for (int a = 0; a < space.length; a++) {
      for (int b = 0; b < space.length; b++) {
        space[a][b] = between(series.get(a), series.get(b)) + (a == b ? nugget : 0);
      }
    }
    return space;
  }

  /**
   * The last two series share a site. A share of the cells is lost, and so is each seventh time.
   */
  Observations draw(int count, int steps, double lost, RandomGenerator random) {
    List<Site> series = new ArrayList<>();
    while (series.size() < count - 1) {
      series.add(Site.at(random.nextDouble(), random.nextDouble()));
    }
    series.add(series.get(count - 2));
    RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(space(series))).getL();
    double[] residuals = new double[count];
    List<Double> times = new ArrayList<>();
    List<Observations.Reading> readings = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      double[] fresh =
          root.operate(DoubleStream.generate(random::nextGaussian).limit(count).toArray());
      double share = step == 0 ? 1 : Math.sqrt(1 - phi * phi);
      Arrays.setAll(residuals, i -> phi * residuals[i] + share * fresh[i]);
      if (step % 7 != 6) {
        for (int i = 0; i < count; i++) {
          double covariate = 10 + series.get(i).x() + random.nextDouble();
          double value = INTERCEPT + SLOPE * covariate + residuals[i];
          if (random.nextDouble() >= lost) {
            readings.add(new Observations.Reading(i, times.size(), value, List.of(covariate)));
          }
        }
        times.add((double) step);
      }
    }
    return new Observations(series, times, readings, List.of("z"));
  }

  /** The covariance of the readings, with the sum over the innovations written out. */
  RealMatrix covariance(Observations data) {
    double[][] space = space(data.series());
    List<Observations.Reading> rows = data.readings();
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows.size(), rows.size());
    for (int a = 0; a < rows.size(); a++) {
      for (int b = 0; b < rows.size(); b++) {
        double s = data.times().get(rows.get(a).time());
        double t = data.times().get(rows.get(b).time());
        double sum = 0;
        for (int k = 0; k <= Math.min(s, t); k++) {
          sum += (k == 0 ? 1 : 1 - phi * phi) * Math.pow(phi, s + t - 2 * k);
        }
        matrix.setEntry(a, b, sum * space[rows.get(a).series()][rows.get(b).series()]);
      }
    }
    return matrix;
  }

  Map<String, Double> truth() {
    return Map.of(
        Fitted.INTERCEPT,
        INTERCEPT,
        Fitted.COEFFICIENTS + "z",
        SLOPE,
        "variance",
        variance,
        "range",
        range,
        Fitted.NUGGET,
        nugget,
        Fitted.AUTOCORRELATION,
        phi);
  }
}
