package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;
import org.outpost.api.space.Site;

/** The model of one draw as one covariance matrix over all its sites and times. */
final class DenseModel {
  private final Moments moments;
  private final List<Site> sites;

  /** A value of the draw. Sites are told apart by index, since two may share a place. */
  record Cell(int site, int time) {}

  DenseModel(Moments moments, List<Site> sensors, List<Site> targets) {
    this.moments = moments;
    this.sites = Stream.concat(sensors.stream(), targets.stream()).toList();
  }

  /** Every time of so many sites, site by site. The targets follow the sensors. */
  static List<Cell> cells(int firstSite, int sites, int times) {
    return IntStream.range(0, sites * times)
        .mapToObj(i -> new Cell(firstSite + i / times, i % times))
        .toList();
  }

  double mean(Cell cell) {
    return moments.mean(sites.get(cell.site()));
  }

  /** After a fresh start e(t) is the sum over k up to t of phi^(t - k) times an innovation. */
  double covariance(Cell a, Cell b) {
    double inTime = 0;
    for (int k = 0; k <= Math.min(a.time(), b.time()); k++) {
      inTime += Math.pow(moments.autocorrelation(), a.time() + b.time() - 2 * k);
    }
    if (moments.start() == TimeStart.STATIONARY) {
      inTime = Math.pow(moments.autocorrelation(), Math.abs(a.time() - b.time()));
    }
    double nugget = a.site() == b.site() ? moments.nugget() : 0;
    return inTime * (moments.covariance(sites.get(a.site()), sites.get(b.site())) + nugget);
  }

  double[] conditionalMeans(List<Cell> wanted, List<Cell> known, ToDoubleFunction<Cell> value) {
    double[] means = wanted.stream().mapToDouble(this::mean).toArray();
    if (known.isEmpty()) {
      return means;
    }
    double[] residuals =
        known.stream().mapToDouble(cell -> value.applyAsDouble(cell) - mean(cell)).toArray();
    MatrixR064 shift =
        covariances(wanted, known)
            .multiply(covariances(known, known).solve(MatrixR064.FACTORY.column(residuals)));
    Arrays.setAll(means, i -> means[i] + shift.doubleValue(i));
    return means;
  }

  double meanConditionalVariance(List<Cell> wanted, List<Cell> known) {
    // For a few rows solve() goes by determinants, which lose all digits where sensors coincide.
    Cholesky<Double> factor = Cholesky.R064.make(known.size(), known.size());
    factor.decompose(covariances(known, known));
    MatrixR064 explained =
        covariances(wanted, known)
            .multiply(MatrixR064.FACTORY.copy(factor.getSolution(covariances(known, wanted))));
    return covariances(wanted, wanted).subtract(explained).getTrace() / wanted.size();
  }

  private MatrixR064 covariances(List<Cell> rows, List<Cell> columns) {
    R064Store matrix = R064Store.FACTORY.make(rows.size(), columns.size());
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        matrix.set(i, j, covariance(rows.get(i), columns.get(j)));
      }
    }
    return MatrixR064.FACTORY.copy(matrix);
  }
}
