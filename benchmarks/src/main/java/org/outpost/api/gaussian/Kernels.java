package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ojalgo.matrix.decomposition.Cholesky;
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

/**
 * The loops that simulation spends its time in. kernels.py times OpenBLAS on the same shapes. It
 * stands in this package because they are private to it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls prepare.
public class Kernels {
  @Param({"100", "600"})
  public int size;

  private double[][] full;
  private double[][] lower;
  private double[] sum;
  private DenseFactor factor;

  @Setup
  public void prepare() {
    full = new double[size][size];
    lower = new double[size][];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(full[i], j -> 1 / (1 + 10.0 * Math.abs(row - j) / size));
      lower[i] = Arrays.copyOf(full[i], i + 1);
    }
    sum = new double[size];
    factor = new DenseFactor(lower, full[0]);
  }

  @Benchmark
  public double dot() {
    return Rows.dot(full[0], full[1], size);
  }

  @Benchmark
  public double[] matrixTimesVector() {
    Rows.addAll(sum, 1, full[0], full, size);
    return sum;
  }

  @Benchmark
  public double[] triangularSolve() {
    return factor.solve(full[1]);
  }

  @Benchmark
  public Object cholesky() {
    return new DenseFactor(lower, full[0]);
  }

  @Benchmark
  public boolean choleskyWithLibrary() {
    return Cholesky.R064.make(1, 1).decompose(RawStore.wrap(full));
  }
}
