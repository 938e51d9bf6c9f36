package org.outpost.detectors.oddstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;
import org.outpost.api.Seed;

class SymmetricTest {
  @Property(tries = 50, seed = "1")
  void agreesWithOjAlgo(@ForAll long seed) {
    RandomGenerator random = new Seed(seed).generator();
    Symmetric a = positive(random);
    Symmetric b = positive(random);

    assertThat(a.determinant()).isCloseTo(dense(a).getDeterminant(), within(1e-12));
    assertClose(a.inverse(), dense(a).invert());
    assertClose(a, dense(a.root()).power(2));
    assertThat(a.root().isPositiveDefinite()).isTrue();
    assertClose(a.around(b), dense(a).multiply(dense(b)).multiply(dense(a)));
  }

  private static Symmetric positive(RandomGenerator random) {
    return new Symmetric(
        random.nextDouble(1, 3), random.nextDouble(-0.9, 0.9), random.nextDouble(1, 3));
  }

  private static MatrixR064 dense(Symmetric m) {
    return MatrixR064.FACTORY.copy(
        RawStore.wrap(new double[][] {{m.xx(), m.xy()}, {m.xy(), m.yy()}}));
  }

  private static void assertClose(Symmetric ours, MatrixR064 library) {
    assertThat(dense(ours).toRawCopy1D()).containsExactly(library.toRawCopy1D(), within(1e-12));
  }
}
