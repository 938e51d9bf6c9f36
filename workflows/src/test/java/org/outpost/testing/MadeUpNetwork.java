package org.outpost.testing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.outpost.api.Seed;

/** Daily readings of stations in a square, from a model that shares no code with the product. */
public final class MadeUpNetwork {
  public static final int STATIONS = 12;
  public static final double NUGGET = 0.1;

  private final double[][] places = new double[STATIONS][];
  private final double[][] values;

  /** An AR(1) field, plus a term for each station and day. */
  public MadeUpNetwork(int days, double phi, ToDoubleBiFunction<Integer, Integer> mean) {
    RandomGenerator random = new Seed(5).generator();
    Arrays.setAll(
        places,
        i ->
            new double[] {
              Math.rint(100 * random.nextDouble()), Math.rint(100 * random.nextDouble())
            });
    RealMatrix root = new CholeskyDecomposition(covariance()).getL();
    values = new double[days][];
    double[] state = new double[STATIONS];
    for (int day = 0; day < days; day++) {
      double[] fresh =
          root.operate(DoubleStream.generate(random::nextGaussian).limit(STATIONS).toArray());
      values[day] = new double[STATIONS];
      for (int i = 0; i < STATIONS; i++) {
        state[i] = phi * state[i] + (day == 0 ? 1 : Math.sqrt(1 - phi * phi)) * fresh[i];
        values[day][i] = state[i] + mean.applyAsDouble(i, day);
      }
    }
  }

  public static String id(int station) {
    return "%03d".formatted(station);
  }

  /** The readings, which may be changed; NaN is a gap. */
  public double[][] values() {
    return values;
  }

  public String stations(int... which) {
    return (which.length == 0 ? IntStream.range(0, STATIONS) : IntStream.of(which))
        .mapToObj(i -> id(i) + "," + places[i][0] + "," + places[i][1] + "\n")
        .collect(Collectors.joining("", "id,x,y\n", ""));
  }

  public String wide(int from, int to) {
    StringBuilder table = new StringBuilder("time");
    IntStream.range(0, STATIONS).forEach(i -> table.append(',').append(id(i)));
    for (int day = from; day < to; day++) {
      table.append('\n').append(LocalDate.of(2020, 1, 1).plusDays(day));
      Arrays.stream(values[day])
          .forEach(value -> table.append(',').append(Double.isNaN(value) ? "" : value));
    }
    return table + "\n";
  }

  /** A row for each reading, with ids as a spreadsheet leaves them. */
  public String tall(int from, int to) {
    StringBuilder table = new StringBuilder("time,station,value\n");
    for (int day = from; day < to; day++) {
      for (int i = 0; i < STATIONS; i++) {
        table.append(
            Double.isNaN(values[day][i])
                ? ""
                : LocalDate.of(2020, 1, 1).plusDays(day) + "," + i + "," + values[day][i] + "\n");
      }
    }
    return table.toString();
  }

  /** The RMSE of kriging the other stations from the first so many, with the true covariance. */
  public double leastError(int kept) {
    RealMatrix all = covariance();
    RealMatrix across = all.getSubMatrix(kept, STATIONS - 1, 0, kept - 1);
    RealMatrix explained =
        across
            .multiply(MatrixUtils.inverse(all.getSubMatrix(0, kept - 1, 0, kept - 1)))
            .multiply(across.transpose());
    return Math.sqrt(1 + NUGGET - explained.getTrace() / (STATIONS - kept));
  }

  private RealMatrix covariance() {
    RealMatrix matrix = MatrixUtils.createRealMatrix(STATIONS, STATIONS);
    for (int a = 0; a < STATIONS; a++) {
      for (int b = 0; b < STATIONS; b++) {
        double distance = Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]);
        matrix.setEntry(a, b, Math.exp(-3 * distance / 300) + (a == b ? NUGGET : 0));
      }
    }
    return matrix;
  }
}
