package org.outpost.benchmarks;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Hand-written algebra, which is private to its packages, beside ojAlgo's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls prepare.
public class DenseAlgebra {
  private final double[][] plane = {{2, 0.5}, {0.5, 1}};
  private Constructor<?> aceCholesky;
  private Object symmetric;
  private Method root;

  /** Sizes: a time's unread cells, ace's emulator, a usual pilot study, and the largest. */
  @State(Scope.Thread)
  public static class Covariance {
    @Param({"3", "20", "155", "1000"})
    public int size;

    private double[][] full;
    private double[][] lower;
    private Object solver;
    private Method forward;
    private MatrixStore<Double> factor;

    @Setup
    public void prepare() throws ReflectiveOperationException {
      full = new double[size][size];
      lower = new double[size][];
      for (int i = 0; i < size; i++) {
        int row = i;
        Arrays.setAll(full[i], j -> Math.exp(-3.0 * Math.abs(row - j) / size));
        lower[i] = Arrays.copyOf(full[i], i + 1);
      }
      solver = constructor("org.outpost.reml.HalfSolver").newInstance((Object) full);
      forward = solver.getClass().getDeclaredMethod("forward", double[].class);
      forward.setAccessible(true);
      Cholesky<Double> library = Cholesky.R064.make(1, 1);
      library.decompose(RawStore.wrap(full));
      factor = library.getL();
    }
  }

  @Setup
  public void prepare() throws ReflectiveOperationException {
    aceCholesky = constructor("org.outpost.optimisers.ace.Cholesky");
    symmetric = constructor("org.outpost.detectors.oddstream.Symmetric").newInstance(2, 0.5, 1);
    root = symmetric.getClass().getDeclaredMethod("root");
    root.setAccessible(true);
  }

  @Benchmark
  public Object factorByHand(Covariance matrix) throws ReflectiveOperationException {
    return aceCholesky.newInstance(matrix.lower, 0.0);
  }

  /** The kind that ojAlgo picks up to 32 rows. */
  @Benchmark
  public boolean factorAsSmall(Covariance matrix) {
    return Cholesky.R064.make(1, 1).decompose(RawStore.wrap(matrix.full));
  }

  /** The kind that it picks beyond, which uses every core. */
  @Benchmark
  public boolean factorAsLarge(Covariance matrix) {
    return Cholesky.R064.make(1000, 1000).decompose(RawStore.wrap(matrix.full));
  }

  @Benchmark
  public Object forwardByHand(Covariance matrix) throws ReflectiveOperationException {
    return matrix.forward.invoke(matrix.solver, (Object) matrix.full[1].clone());
  }

  @Benchmark
  public R064Store forwardWithLibrary(Covariance matrix) {
    R064Store x = R064Store.wrap(matrix.full[1].clone());
    x.substituteForwards(matrix.factor, false, false, false);
    return x;
  }

  @Benchmark
  public Object rootByHand() throws ReflectiveOperationException {
    return root.invoke(symmetric);
  }

  /** The eigenproblem alone of a square root. */
  @Benchmark
  public boolean rootWithLibrary() {
    RawStore matrix = RawStore.wrap(plane);
    return Eigenvalue.R064.make(matrix, true).decompose(matrix);
  }

  private static Constructor<?> constructor(String type) throws ClassNotFoundException {
    Constructor<?> only = Class.forName(type).getDeclaredConstructors()[0];
    only.setAccessible(true);
    return only;
  }
}
