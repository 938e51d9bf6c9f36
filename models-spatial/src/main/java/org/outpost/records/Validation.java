package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;

/** Scores estimates by how well some random designs predict the folds with them. */
final class Validation {
  private static final int[] SIZES = {5, 10, 20};
  private static final int DESIGNS = 24;
  private static final int MOST_TARGETS = 150;
  private static final int MOST_TIMES = 80;

  private final History history;
  private final List<int[]> designs = new ArrayList<>();
  private final List<int[]> targets = new ArrayList<>();

  Validation(History history) {
    this.history = history;
    int count = history.stations().size();
    RandomGenerator random = new Seed(0).child("validation").generator();
    for (int i = 0; i < DESIGNS; i++) {
      int size = Math.min(SIZES[i % SIZES.length], count / 2);
      int[] order =
          random.ints(0, count).distinct().limit(Math.min(count, size + MOST_TARGETS)).toArray();
      designs.add(Arrays.copyOf(order, size));
      targets.add(Arrays.copyOfRange(order, size, order.length));
    }
  }

  /**
   * The mean squared error in one fold, times the fold's weight.
   *
   * @param held the fold's residuals, without gaps
   */
  double error(Folds.Fold fold, double[][] held, Matrices.Entries covariance) {
    int[] times = Folds.evenly(fold.from(), fold.to(), MOST_TIMES);
    double squares = 0;
    double count = Double.MIN_NORMAL;
    for (int i = 0; i < DESIGNS; i++) {
      int[] kept = designs.get(i);
      int[] others = targets.get(i);
      double[][] weighed =
          Matrices.solve(
              Matrices.of(kept, kept, covariance),
              Matrices.of(kept, times, (station, time) -> held[station][time - fold.from()]));
      double[][] predicted =
          Matrices.products(Matrices.of(others, kept, covariance), Matrices.transpose(weighed));
      for (int target = 0; target < others.length; target++) {
        for (int t = 0; t < times.length; t++) {
          if (!Double.isNaN(history.values()[others[target]][times[t]])) {
            double error = predicted[target][t] - held[others[target]][times[t] - fold.from()];
            squares += error * error;
            count++;
          }
        }
      }
    }
    return fold.weight() * squares / count;
  }
}
