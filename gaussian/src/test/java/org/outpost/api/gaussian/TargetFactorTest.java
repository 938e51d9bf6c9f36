package org.outpost.api.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.outpost.api.Seed;

class TargetFactorTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1, DenseFactor",
    "22, 22, DenseFactor",
    "23, 12, DenseFactor",
    "41, 3, BandedFactor"
  })
  void agreesWithOjAlgo(int size, int band, String kind) {
    R064Store matrix = R064Store.FACTORY.make(size, size);
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[Math.min(i + 1, band)];
      for (int lag = 0; lag < rows[i].length; lag++) {
        rows[i][rows[i].length - 1 - lag] = 1 - (double) lag / band;
        matrix.set(i, i - lag, 1 - (double) lag / band + (lag == 0 ? 0.1 : 0));
        matrix.set(i - lag, i, matrix.doubleValue(i, i - lag));
      }
    }
    Cholesky<Double> library = Cholesky.R064.make(matrix);
    assertThat(library.decompose(matrix)).isTrue();
    MatrixStore<Double> l = library.getL();
    TargetFactor factor = TargetFactor.of(rows, Rows.filled(size, 0.1));
    assertThat(factor.getClass().getSimpleName()).isEqualTo(kind);

    double[] w = new Seed(1).generator().doubles(size).toArray();
    R064Store column = R064Store.FACTORY.column(w);
    double[] product = l.multiply(column).toRawCopy1D();
    assertThat(factor.solve(product)).containsExactly(w, within(1e-12));
    assertThat(factor.transposeTimes(w))
        .containsExactly(l.transpose().multiply(column).toRawCopy1D(), within(1e-12));
    double[][] z =
        IntStream.range(0, size).mapToObj(i -> new double[] {w[i]}).toArray(double[][]::new);
    double[] last = new double[1];
    factor.addRowTimes(size - 1, z, last);
    assertThat(last[0]).isCloseTo(product[size - 1], within(1e-12));
  }
}
