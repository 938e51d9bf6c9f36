package org.outpost.optimisers.ace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.outpost.api.Seed;

class CholeskyTest {
  @Property(tries = 50, seed = "1")
  void agreesWithOjAlgo(@ForAll @IntRange(min = 1, max = 30) int size, @ForAll long seed) {
    RandomGenerator random = new Seed(seed).generator();
    EmulatorKernel kernel =
        new EmulatorKernel(random.nextDouble(0.1, 100), random.nextDouble(0.001, 1));
    double[][] lower = kernel.correlations(random.doubles(size).toArray());
    double[] b = random.doubles(size).toArray();
    R064Store matrix = R064Store.FACTORY.make(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix.set(i, j, lower[Math.max(i, j)][Math.min(i, j)] + (i == j ? kernel.nugget() : 0));
      }
    }
    var library = org.ojalgo.matrix.decomposition.Cholesky.R064.make(matrix);
    assertThat(library.decompose(matrix)).isTrue();
    R064Store column = R064Store.FACTORY.column(b);
    MatrixStore<Double> solution = library.getSolution(column);

    Cholesky factor = new Cholesky(lower, kernel.nugget());

    assertThat(factor.solve(b)).containsExactly(solution.toRawCopy1D(), within(1e-7));
    assertThat(factor.inverseForm(b)).isCloseTo(column.dot(solution), withinPercentage(1e-7));
    assertThat(factor.logDeterminant()).isCloseTo(Math.log(library.getDeterminant()), within(1e-9));
  }
}
