package org.outpost.detectors.oddstream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outpost.api.readings.Quantiles;

/**
 * Seeks the direction in which centred rows have the greatest median absolute deviation. It takes
 * the best of the rows' own directions (Croux and Ruiz-Gazen, 2005), then updates it a few times.
 */
final class Pursuit {
  // The defaults of pcaPP's PCAproj. The search stops short of an optimum, so they shape its
  // result.
  private static final int UPDATES = 5;
  private static final int HALVINGS = 5;

  /** The rows by column, with columns of zeros up to a multiple of four. */
  private final double[][] columns;

  private final List<double[]> candidates = new ArrayList<>();
  private final double[] scores;
  private double[] best;
  private double greatest;

  Pursuit(double[][] rows) {
    columns = new double[(rows[0].length + 3) / 4 * 4][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rows[i].length; k++) {
        columns[k][i] = rows[i][k];
      }
    }
    scores = new double[rows.length];
    best = rows[0];
    for (double[] row : rows) {
      if (InPlace.dot(row, row) > Components.NEGLIGIBLE) {
        candidates.add(InPlace.normalise(row.clone()));
      }
    }
  }

  /** A unit vector; empty if the rows have no such spread in any of their directions. */
  Optional<double[]> direction() {
    for (double[] candidate : candidates) {
      offer(candidate);
    }
    if (greatest < Components.NEGLIGIBLE) {
      return Optional.empty();
    }
    boolean improved = true;
    for (int i = 0; i < UPDATES && improved; i++) {
      improved = update();
    }
    return Optional.of(best);
  }

  /**
   * Tries the mean of the rows' directions, each turned to the side of the best so far. While that
   * is worse, halves its angle to the best.
   */
  private boolean update() {
    double[] trial = new double[best.length];
    for (double[] candidate : candidates) {
      InPlace.add(trial, Math.signum(InPlace.dot(candidate, best)), candidate);
    }
    for (int i = 0; i <= HALVINGS; i++) {
      if (offer(InPlace.normalise(trial))) {
        return true;
      }
      InPlace.add(trial, 1, best);
    }
    return false;
  }

  private boolean offer(double[] direction) {
    Arrays.fill(scores, 0);
    InPlace.addAll(scores, Arrays.copyOf(direction, columns.length), columns);
    double median = Quantiles.medianInPlace(scores);
    int near = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = Math.abs(scores[i] - median);
      near += scores[i] <= greatest ? 1 : 0;
    }
    if (2 * near > scores.length) {
      return false;
    }
    double spread = Quantiles.medianInPlace(scores);
    if (spread <= greatest) {
      return false;
    }
    best = direction;
    greatest = spread;
    return true;
  }
}
